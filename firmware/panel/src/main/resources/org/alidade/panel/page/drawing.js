// The open job's marks and lines, drawn again whenever the device has stored something.
import { el } from "/shared/dom.js";
import { address, get } from "/shared/link.js";
import { Plan, segments } from "/shared/plan.js";
import { live } from "./device.js";

/** @import { Point, Position } from "/shared/plan.js" */
/** @typedef {import("./panel.js").View} View */

/**
 * @typedef {object} Drawn
 * @property {string} unit
 * @property {boolean} westing
 * @property {boolean} southing
 * @property {(Point & { name: string })[]} points
 * @property {{ vertices: Position[] }[]} lines
 * @property {string[]} notes on codes that were not understood
 */

const PATIENCE_MS = 60_000;

/** @implements {View} */
export class DrawingView {
  #sheet = el("div", { class: "drawing" });
  #problem = el("p", { class: "notice warn", hidden: true });
  #plan = new Plan(this.#sheet);
  #stale = false;
  #busy = false;
  element = el("div", { class: "flow" }, this.#sheet, this.#problem);

  async refresh() {
    this.#stale = true;
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    while (this.#stale && live) {
      this.#stale = false;
      await this.#draw(live.status);
    }
    this.#busy = false;
  }

  /** @param {{ job: string, crs: string }} open */
  async #draw({ job, crs }) {
    try {
      /** @type {Drawn} */
      const drawn = await get(address("/plan", { job, crs }), PATIENCE_MS);
      this.#plan.setGrid(drawn);
      this.#plan.setPoints(drawn.points.map((point) => ({ ...point, id: point.name })));
      this.#plan.setLines(segments(drawn.lines));
      this.#problem.textContent = drawn.notes.join(" ");
      this.#problem.hidden = drawn.notes.length === 0;
    } catch (failure) {
      // An empty plan is better than an old one.
      this.#plan.setPoints([]);
      this.#plan.setLines([]);
      this.#problem.textContent = /** @type {Error} */ (failure).message;
      this.#problem.hidden = false;
    }
  }
}
