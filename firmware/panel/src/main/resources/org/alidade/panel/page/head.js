// Makes a home-built head ready: the device says what to do next, and one button takes the reading.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { ask, command } from "./device.js";
import { action, Outcome } from "./form.js";
import { figureList, notice, remarks } from "./reply.js";
import { sentence } from "./wording.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

/** @type {Record<string, string>} */
const TITLES = { commission: "Commissioning", calibrate: "Calibration", tilt: "Tilt zeros" };

const YARD =
  "To calibrate, put out nine fixed marks all round: two pegs 40 m apart, three more far and " +
  "level, two high, and two near and steep. Each step says where. Choose Reflectorless under " +
  "Measure, unless every mark is the same prism.";

/**
 * @param {string} heading
 * @param {Fields} head
 */
function findings(heading, head) {
  const sense = (/** @type {boolean} */ reversed) => (reversed ? "Reversed" : "As configured");
  const tilt = [
    ["Tilt axes", head.tilt_axes_swapped ? "Swapped" : "As configured"],
    ["Tilt along", `${sense(head.along_reversed)}, zero ${fixed(head.along_zero_arcsec, 0)}″`],
    ["Tilt across", `${sense(head.across_reversed)}, zero ${fixed(head.across_zero_arcsec, 0)}″`],
    ["Tilt zeros found at", `${fixed(head.temperature_c ?? 0, 1)} °C`],
  ];
  const rows = [
    ["Horizontal circle", sense(head.horizontal_reversed)],
    ["Vertical circle", sense(head.vertical_reversed)],
    ...(head.temperature_c === null ? [] : tilt),
    ...head.terms.map((/** @type {Fields} */ { words, value, sigma, unit }) => [
      sentence(words),
      `${fixed(value, 1)} ± ${fixed(sigma, 1)}${unit === "mm" ? " mm" : "″"}`,
    ]),
  ];
  return [el("h3", {}, heading), figureList(rows.map(([label, text]) => ({ label, text })))];
}

/** @implements {View} */
export class HeadView {
  #outcome = new Outcome();
  #state = el("div", { class: "flow" });
  element = el("div", { class: "flow" }, this.#outcome.element, this.#state);
  #shown = "";

  async refresh() {
    const shown = await ask("head_show", {});
    // A button that is replaced under a thumb loses the tap.
    if (!shown || JSON.stringify(shown) === this.#shown) {
      return;
    }
    this.#shown = JSON.stringify(shown);
    this.#state.replaceChildren(
      ...remarks(shown),
      ...(shown.ok ? (shown.procedure ? this.#underWay(shown) : this.#atRest(shown)) : []),
    );
  }

  /** @param {Fields} shown */
  #atRest({ readiness, head }) {
    return [
      ...(readiness === "calibrated" ? [notice("good", "The head is calibrated")] : []),
      ...this.#choices(head),
      el("p", { class: "hint" }, YARD),
      ...(head ? findings("In force", head) : []),
    ];
  }

  /** @param {Fields | undefined} head */
  #choices(head) {
    const begin = (/** @type {string} */ label, /** @type {string} */ procedure) =>
      this.#button(label, "head_begin", "", { procedure });
    return [
      begin(head ? "Commission again" : "Commission", "commission"),
      ...(head ? [begin("Calibrate the head", "calibrate")] : []),
      ...(head && head.temperature_c !== null ? [begin("Find the tilt zeros again", "tilt")] : []),
    ];
  }

  /** @param {Fields} shown */
  #underWay({ procedure, step, needed = [], found, head }) {
    const next = step
      ? [
          el("p", { class: "hint" }, `${TITLES[procedure]}, step ${step.number} of ${step.of}`),
          el("h3", { role: "status" }, step.do),
          this.#button("Take reading", "head_sight", "primary large"),
        ]
      : [];
    const result = found
      ? [...findings("Found", found), this.#button("Store and use", "head_finish", "primary")]
      : [];
    const skip = step?.target ? [this.#button(`Do without ${step.target}`, "head_skip")] : [];
    const rest = needed.map((/** @type {string} */ words) => el("li", {}, sentence(words)));
    return [
      ...next,
      ...result,
      el("div", { class: "pair" }, this.#button("Undo last", "head_undo"), ...skip),
      ...(rest.length > 0 ? [el("h3", {}, "Still needed"), el("ul", {}, ...rest)] : []),
      el(
        "details",
        {},
        el("summary", {}, "Give this up and start afresh"),
        el("div", { class: "flow" }, ...this.#choices(head)),
      ),
    ];
  }

  /**
   * @param {string} label
   * @param {string} op
   * @param {string} [style]
   * @param {Fields} [fields]
   */
  #button(label, op, style = "", fields = {}) {
    const send = async () => {
      const reply = await command(op, fields);
      // At the end of the steps, the state below repeats the warning.
      const repeated = reply.procedure && !reply.step;
      this.#outcome.show(repeated ? {} : reply, remarks);
      await this.refresh();
    };
    return action(label, send, style);
  }
}
