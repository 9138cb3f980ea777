import { expect, test } from "./fixtures.js";

/** Runs in the page. Returns what went wrong, or how many edits were made. */
async function monkey() {
  const element = document.querySelector("odd-cycle");
  const find = (selector) => element.shadowRoot.querySelector(selector);
  const settle = () => new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });
  let seed = 20261;
  const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
  const press = async (key, more = {}) => {
    find(".surface").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, composed: true, cancelable: true, ...more }));
    await settle();
  };
  const select = async (key, index) => {
    for (let count = 0; count <= index; count++) await press(key);
  };
  const enter = async (position, value) => {
    await press("Enter");
    const input = element.shadowRoot.querySelectorAll(".editor input")[position];
    input.value = value;
    input.dispatchEvent(new Event("change", { bubbles: true }));
    await settle();
  };

  const edits = [
    async (game) => {
      await press("n");
      game.nodes.push({ id: [..."abcdefghijklmnopqrstuvwxyz"].find((name) => game.nodes.every(({ id }) => id !== name)), capacity: 1 });
    },
    async (game, player) => {
      await select("j", player);
      await press("Delete");
      const [{ id }] = game.nodes.splice(player, 1);
      game.edges = game.edges.filter(({ source, target }) => source !== id && target !== id);
    },
    async (game, player) => {
      await select("j", player);
      await enter(1, (game.nodes[player].capacity = below(3)));
    },
    async (game, _, edge) => {
      if (!game.edges.length) return;
      await select("e", edge);
      if (below(3)) return enter(0, (game.edges[edge].weight = 1 + below(3)));
      await press("Delete");
      game.edges.splice(edge, 1);
    },
    async (game, player) => {
      const hops = 1 + below(game.nodes.length - 1);
      const ends = [player, (player + hops) % game.nodes.length].map((index) => game.nodes[index].id);
      await select("j", player);
      await press("c");
      await select("j", hops - 1);
      await press("Enter");
      if (!game.edges.some(({ source, target }) => ends.includes(source) && ends.includes(target))) game.edges.push({ source: ends[0], target: ends[1], weight: 1 });
    },
  ];

  const models = [JSON.stringify(element.game)];
  let [now, made] = [0, 0];
  for (let action = 0; action < 2000; action++) {
    const kind = below(12);
    await press("Escape");
    if (kind < 2) {
      await press(["z", "y"][kind], { ctrlKey: true });
      now = Math.min(Math.max(now + 2 * kind - 1, 0), models.length - 1);
    } else if (kind < 4) {
      await press(below(3) ? "ArrowRight" : "ArrowLeft");
    } else {
      const game = JSON.parse(models[now]);
      const edit = game.nodes.length < 4 ? 0 : game.nodes.length > 9 ? 1 : Math.min(kind - 4, 4);
      await edits[edit](game, below(game.nodes.length), below(game.edges.length || 1));
      if (JSON.stringify(game) !== models[now]) {
        models.splice(++now, Infinity, JSON.stringify(game));
        made++;
      }
    }
    if (JSON.stringify(element.game) !== models[now]) return `action ${action}: ${JSON.stringify(element.game)} is not ${models[now]}`;
    if ((find(".verdict").dataset.verdict === "stable") !== element.report.stable) return `action ${action}: the verdict is stale`;
  }
  return made;
}

test("2,000 seeded edits, undos and steps leave no error and a game equal to its model", async ({ page, user }) => {
  test.slow();
  await user.open("example=two-triangles");
  const result = await page.evaluate(monkey);
  expect(result, String(result)).toBeGreaterThan(500);
});
