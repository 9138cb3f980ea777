import { expect, test } from "./fixtures.js";

/** Runs in the page. Returns the changes after which the drawing differs from one made from nothing. */
async function leftovers(changes) {
  const element = document.querySelector("odd-cycle");
  const describe = (node) => [node.localName, [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(), node.children.length ? [...node.children].map(describe) : node.textContent];
  const drawing = async () => {
    for (let frame = 0; frame < 3 || !element.shadowRoot.querySelector("[data-edge]"); frame++) await new Promise(requestAnimationFrame);
    return element.shadowRoot.querySelector(".scene");
  };
  const failed = [];
  for (const change of changes) {
    Object.assign(element, change);
    const patched = await drawing();
    const before = JSON.stringify(describe(patched));
    element.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(element);
    const fresh = await drawing();
    if (fresh === patched || before !== JSON.stringify(describe(fresh))) failed.push(change);
  }
  return failed;
}

const tangle = (count) => Array.from({ length: 6 * count }, (_, i) => `v${i % count} v${(i % count + 1 + 7 * Math.floor(i / count)) % count} ${1 + (i * i) % 89}`).join("\n");

test("a step or another game leaves nothing of the drawing before it", async ({ page, user }) => {
  // A tangle's outcome would come from a worker, at any moment between the two drawings compared.
  const stories = { 'example="paper-figure-3" mode="edges"': [tangle(81), tangle(95)], 'example="two-thirds-is-tight" mode="bargain"': [] };
  for (const [attributes, tangles] of Object.entries(stories)) {
    await user.host(`<odd-cycle ${attributes}></odd-cycle>`);
    await user.verdict.waitFor();
    const steps = [1, 2, 3, 4, 5, 6, 7, 99, 2, 5, 0].map((step) => ({ step }));
    const games = ["x y 2\ny z 3\nx z 4\nx: 7", ...tangles, "x y"].flatMap((game) => [{ game }, { step: 2 }]);
    expect(await page.evaluate(leftovers, [...steps, ...games])).toEqual([]);
  }
});

test("panning a large game brings in the players that were out of view", async ({ page, user }) => {
  await user.open();
  await page.evaluate(() => {
    const nodes = Array.from({ length: 900 }, (_, i) => ({ id: `p${i}`, x: 160 * (i % 30), y: 160 * Math.floor(i / 30) }));
    const edges = nodes.slice(1).map(({ id }, i) => ({ source: `p${i}`, target: id })).filter((_, i) => i % 30 < 29);
    document.querySelector("odd-cycle").game = { oddcycle: 1, nodes, edges };
  });
  await expect(user.heading).toContainText("900 players");
  for (let zoom = 0; zoom < 9; zoom++) await user.press("Zoom in");
  const [middle, right] = [page.locator('[data-vertex="p465"]'), page.locator('[data-vertex="p472"]')];
  await expect(middle).toBeInViewport();
  await expect(right).toHaveCount(0);
  const [start, next] = [await user.vertexAt("p465"), await user.vertexAt("p436")];
  const gap = { x: (start.x + next.x) / 2, y: (start.y + next.y) / 2 };
  await user.drag(gap, { x: gap.x - 4 * (next.x - start.x), y: gap.y });
  await expect(right).toBeInViewport();
});
