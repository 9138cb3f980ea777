import { expect, test } from "./fixtures.js";

/** Runs in the page. Every redraw seems to be long, and no timer fires between two inputs. */
async function hurry() {
  let time = Date.now();
  Date.now = () => (time += 100);
  const element = document.querySelector("odd-cycle");
  const root = element.shadowRoot;
  const seen = [];
  const send = async (selector, event) => {
    root.querySelector(selector).dispatchEvent(event);
    for (let turn = 0; turn < 20; turn++) await null;
    const { nodes } = element.game;
    seen.push([nodes.length, root.querySelectorAll("[data-vertex]").length, nodes[0].capacity, root.querySelector(".verdict").dataset.verdict]);
  };
  const press = (key, ctrlKey) => send(".surface", new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true, composed: true, cancelable: true }));
  const raise = () => send('[aria-label="Raise the capacity"]', new MouseEvent("click", { bubbles: true }));
  await press("n");
  await press("z", true);
  for (const key of ["Escape", "j", "Enter"]) await press(key);
  if (!root.querySelector(".editor")) return seen;
  await raise();
  await raise();
  return seen;
}

test("on a slow machine, quick inputs all act, in order, and each is drawn whole before the next", async ({ page, user }) => {
  await user.open("example=triangle");
  const untouched = [3, 3, 1, "unstable"];
  expect(await page.evaluate(hurry)).toEqual([[4, 4, 1, "unstable"], ...Array(4).fill(untouched), [3, 3, 2, "stable"], [3, 3, 3, "stable"]]);
});
