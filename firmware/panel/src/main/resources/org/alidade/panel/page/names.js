// The job's point names: offered while one is typed, and counted up for the next shot.
import { el } from "/shared/dom.js";
import { ask } from "./device.js";

/** @typedef {import("./device.js").Fields} Fields */

const PAUSE_MS = 200;
const offered = el("datalist", { id: "names" });
document.body.append(offered);

/**
 * Control first, as the device looks names up.
 * @param {string} match
 * @returns {Promise<Fields[]>}
 */
export async function startingWith(match) {
  const found = await ask("points", match === "" ? {} : { match });
  return found?.ok ? [...found.control, ...found.design, ...found.points] : [];
}

/**
 * Calls back once typing has paused.
 * @param {HTMLElement} input
 * @param {() => unknown} then
 */
export function afterTyping(input, then) {
  let timer = 0;
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(then, PAUSE_MS);
  });
}

/** @param {HTMLInputElement} input */
export function suggestNames(input) {
  const suggest = async () => {
    const names = new Set((await startingWith(input.value.trim())).map((found) => found.point));
    offered.replaceChildren(...[...names].map((value) => el("option", { value })));
  };
  input.setAttribute("list", offered.id);
  input.addEventListener("focus", suggest);
  afterTyping(input, suggest);
}
