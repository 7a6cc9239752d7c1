// The everyday screen: name, code, target height, and one large button.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { ask } from "./device.js";
import { CODE, NEW_POINT, TARGET_HEIGHT } from "./fields.js";
import { action, Form, Outcome } from "./form.js";
import { afterTyping, startingWith } from "./names.js";
import { notice, remarks } from "./reply.js";
import { nameAfter } from "./typed.js";
import { units } from "./units.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

/**
 * A stored point, large enough to read at arm's length.
 * @param {Fields} reply
 */
export function showStored(reply) {
  if (!reply.ok) {
    return remarks(reply);
  }
  const axes = [
    ["E", "easting"],
    ["N", "northing"],
    ["H", "height"],
  ];
  const rows = axes.flatMap(([label, axis]) => [
    el("dt", {}, label),
    el("dd", { class: axis }, `${fixed(reply[axis])} ${units.length}`),
    el("dd", { class: "sigma" }, reply[axis] === null ? "" : `± ${fixed(reply.sigma?.[axis])}`),
  ]);
  return [
    notice("good", `Stored ${reply.point}`),
    el("dl", { class: "position" }, ...rows),
    ...remarks(reply),
  ];
}

/** @implements {View} */
export class MeasureView {
  #form = new Form([NEW_POINT, CODE, TARGET_HEIGHT]);
  #outcome = new Outcome();
  #taken = el("div", { class: "wide", role: "status" });
  /** The fields as they were last filled in from here. One that differs is the operator's own. */
  #proposed = { point: "", code: "", target_height: "" };
  /** The record of the newest shot that has been counted up from. */
  #followed = 0;

  constructor() {
    this.#form.element.classList.add("shot");
    afterTyping(this.#form.input("point"), () => this.#warnIfTaken());
    const button = action("Measure", () => this.#measure(), "primary large");
    // Whatever comes and goes is below the button, which so stays under the thumb.
    this.element = el(
      "section",
      {},
      this.#form.endWith(button),
      this.#taken,
      this.#outcome.element,
    );
  }

  /** Follows a correction of the last shot, and shots from the trigger, the keypad or elsewhere. */
  async refresh() {
    const listed = await ask("points", {});
    const last = listed?.points?.find((/** @type {Fields} */ found) => found.target_height != null);
    if (last && last.seq > this.#followed) {
      this.#followed = last.seq;
      const { point, code = "", target_height } = last;
      this.#propose({ point: nameAfter(point), code, target_height: String(target_height) });
    } else if (listed?.ok && this.#followed === 0) {
      this.#propose({ point: "1", code: "", target_height: "" });
    }
    await this.#warnIfTaken();
  }

  /** @param {{point: string, code: string, target_height: string}} next */
  #propose(next) {
    for (const name of /** @type {const} */ (["point", "code", "target_height"])) {
      if (this.#form.input(name).value === this.#proposed[name]) {
        this.#form.fill({ [name]: next[name] });
      }
    }
    this.#proposed = next;
  }

  async #measure() {
    const typed = (/** @type {string} */ name) => this.#form.input(name).value;
    const used = {
      point: typed("point"),
      code: typed("code"),
      target_height: typed("target_height"),
    };
    const reply = await this.#form.send("measure");
    if (reply?.ok && reply.seq > this.#followed) {
      this.#followed = reply.seq;
      this.#proposed = used;
      this.#propose({ ...used, point: nameAfter(reply.point) });
    } else if (reply?.ok && typed("point") === used.point) {
      // The list came before the reply, and took this name for one that was still to be used.
      this.#form.fill({ point: nameAfter(reply.point) });
    }
    this.#outcome.show(reply, showStored);
    void this.#warnIfTaken();
  }

  async #warnIfTaken() {
    const name = this.#form.input("point").value.trim();
    const taken = name !== "" && (await startingWith(name)).some((found) => found.point === name);
    if (name === this.#form.input("point").value.trim()) {
      this.#taken.replaceChildren(
        ...(taken ? [notice("warn", `The job already has a point ${name}`)] : []),
      );
    }
  }
}
