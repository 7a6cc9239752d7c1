// Which way the pole must go, for the observer or, turned about, for whoever holds it.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { units } from "./units.js";

/** @typedef {import("./device.js").Fields} Fields */

/** How near counts as there: 10 mm, or about as much in feet. */
const near = () => (units.length === "m" ? 0.01 : 0.03);

/** @type {(length: number | null, positive: string, negative: string) => HTMLElement[]} */
const move = (length, positive, negative) =>
  length === null
    ? []
    : [
        el("dt", {}, length < 0 ? negative : positive),
        el("dd", {}, fixed(Math.abs(length)), el("small", {}, ` ${units.length}`)),
      ];

export class Arrow {
  #pointer = el("div", { class: "pointer" });
  #top = el("span", { class: "compass-top" });
  #moves = el("dl", { class: "moves live" });
  #caption = el("p", { class: "hint live" });
  element = el(
    "div",
    { class: "guide" },
    el("div", { class: "compass", "aria-hidden": "true" }, this.#top, this.#pointer),
    this.#moves,
    this.#caption,
  );

  /**
   * @param {Fields | null} stake as the device sends it: seen from the instrument
   * @param {{fromPole: boolean, old: boolean, caption: string}} how
   */
  show(stake, { fromPole, old, caption }) {
    const side = fromPole ? -1 : 1;
    this.#top.textContent = fromPole ? "Instrument" : "Away";
    this.#caption.textContent = caption;
    this.element.classList.toggle("old", old);
    this.element.dataset.state = !stake ? "none" : stake.distance <= near() ? "there" : "go";
    if (!stake) {
      this.#moves.replaceChildren();
      return;
    }
    const forward = side * stake.forward;
    const right = side * stake.right;
    this.#pointer.style.setProperty("--turn", `${Math.atan2(right, forward)}rad`);
    this.#moves.replaceChildren(
      ...move(forward, "Forward", "Back"),
      ...move(right, "Right", "Left"),
      ...move(stake.fill, "Fill", "Cut"),
    );
  }
}
