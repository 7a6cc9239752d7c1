// Sets of angles: plan them, then one button takes each pointing that the device asks for.
import { el } from "/shared/dom.js";
import { ask, command } from "./device.js";
import * as f from "./fields.js";
import { action, Form, Outcome } from "./form.js";
import { notice, remarks, showFields } from "./reply.js";
import { readNames } from "./typed.js";
import { sentence } from "./wording.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

const PLAN = [
  f.points("targets", "Targets, in order"),
  f.optional(f.number("sets", "Sets")),
  f.ANGLES_ONLY,
  f.optional(f.number("tolerance_arcsec", "Set from mean, ″")),
  f.optional(f.number("face_tolerance_arcsec", "Face from face, ″")),
  f.optional(f.height("distance_tolerance", "Distance from mean")),
];

/** @implements {View} */
export class SetsView {
  #plan = new Form(PLAN);
  #heights = new Form([]);
  #pointing = new Form([f.FORCE]);
  #again = new Form([f.number("set", "Set to measure again")]);
  #outcome = new Outcome();
  #aim = el("h3", { role: "status" });
  #results = el("div", { class: "outcome" });
  #next = "";

  constructor() {
    const targets = this.#plan.input("targets");
    targets.addEventListener("input", () => this.#askHeights(targets));
    targets.parentElement?.after(this.#heights.element);
    this.first = this.#plan.endWith(action("Start sets", () => this.#start(), "primary"));
    const step = (/** @type {string} */ label, /** @type {string} */ op) =>
      action(label, async () => this.#step(await command(op)));
    this.second = el(
      "div",
      { class: "flow", hidden: true },
      this.#aim,
      this.#pointing.endWith(action("Take pointing", () => this.#sight(), "primary large")),
      el(
        "div",
        { class: "pair" },
        step("Undo last", "sets_undo"),
        step("Finish early", "sets_finish"),
      ),
      el(
        "div",
        { class: "pair" },
        step("Leave to the motor", "sets_auto"),
        step("Stop the motor", "stop"),
      ),
    );
    this.redo = this.#again.endWith(
      action("Measure it again", async () => this.#step(await this.#again.send("sets_undo"))),
    );
    this.redo.hidden = true;
    this.element = el(
      "div",
      { class: "flow" },
      this.#outcome.element,
      this.second,
      this.#results,
      this.redo,
      this.first,
    );
  }

  async refresh() {
    const shown = await ask("sets_show", {});
    if (!shown?.ok) {
      return;
    }
    const {
      next,
      progress,
      exceeded = [],
      means = null,
      iso_17123_3 = null,
      axis_errors = null,
    } = shown;
    this.#next = next?.point ?? "";
    this.#aim.textContent = next ? `Set ${next.set}, face ${next.face}: aim at ${next.point}` : "";
    this.second.hidden = !next;
    this.first.hidden = Boolean(next);
    this.redo.hidden = !means;
    this.#results.replaceChildren(
      el("p", { class: "hint" }, sentence(progress)),
      ...exceeded.map((/** @type {string} */ words) => notice("bad", sentence(words))),
      ...showFields({ means }),
      ...showFields({ iso_17123_3, ...axis_errors }),
    );
  }

  /**
   * One height for each target, since prisms on tripods seldom share one.
   * @param {{value: string}} targets
   */
  #askHeights(targets) {
    const typed = this.#heights.entries.map(({ field, input }) => [field.name, input.value]);
    const names = [...new Set(readNames(targets.value))];
    const form = new Form(names.map((name) => f.height(`of ${name}`, `Target height of ${name}`)));
    form.fill(Object.fromEntries(typed));
    this.#heights.element.replaceWith(form.element);
    this.#heights = form;
  }

  async #start() {
    const plan = this.#plan.read();
    const heights = plan && this.#heights.read();
    if (plan && heights) {
      const target = (/** @type {string} */ point) => ({
        point,
        target_height: heights[`of ${point}`],
      });
      await this.#step(await command("sets_start", { ...plan, targets: plan.targets.map(target) }));
    }
  }

  async #sight() {
    const reply = await this.#pointing.send("sets_sight", { point: this.#next });
    // Force is for one pointing.
    this.#pointing.element.reset();
    await this.#step(reply);
  }

  /** @param {Fields | null} reply */
  async #step(reply) {
    this.#outcome.show(reply, remarks);
    await this.refresh();
  }
}
