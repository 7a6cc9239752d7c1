// Guided setup: say where the instrument stands, sight by sight see the residuals, then accept.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { ask, command, live } from "./device.js";
import * as f from "./fields.js";
import { action, Form, Outcome } from "./form.js";
import { notice, remarks, showFields, showReply } from "./reply.js";
import { showSmallAngle, units } from "./units.js";
import { sentence } from "./wording.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

const STATION = [
  f.choice("_method", "Method", {
    known: "Known point",
    typed: "Known point, typed coordinates",
    free: "Free station",
    eccentric: "Eccentric station",
    height: "Height transfer to this setup",
  }),
  ...f.when("_method", ["known"], f.point("station", "Station")),
  ...f.when("_method", ["typed", "free", "eccentric"], f.text("station", "New station")),
  ...f.when("_method", ["known", "typed", "free", "eccentric"], f.INSTRUMENT_HEIGHT),
  ...f.when("_method", ["typed"], ...f.COORDINATES),
  ...f.when(
    "_method",
    ["eccentric"],
    f.point("centre", "Centre mark"),
    f.optional(f.height("eccentricity", "Taped to it")),
  ),
];

const SIGHT = [
  f.choice("_use", "Aim at", {
    all: "A known point",
    plan: "A known point, in plan only",
    height: "A benchmark",
    bearing: "A line of known grid bearing",
    azimuth: "A line of known true azimuth",
  }),
  ...f.when("_use", ["all", "plan", "height"], f.point("point", "Point sighted")),
  ...f.when("_use", ["all", "height"], f.TARGET_HEIGHT),
  ...f.when("_use", ["height"], f.optional(f.length("height", "Its height"))),
  ...f.when("_use", ["all", "plan"], f.ANGLES_ONLY),
  ...f.when("_use", ["bearing"], f.angle("bearing_deg", "Grid bearing")),
  ...f.when("_use", ["azimuth"], f.angle("azimuth_deg", "Azimuth")),
];

/**
 * The station as it has been worked out.
 * @param {Fields} reply
 */
function solution({
  easting,
  northing,
  height,
  sigma,
  sigma_orientation_arcsec,
  to_centre = null,
}) {
  return easting === undefined
    ? []
    : showFields({ easting, northing, height, sigma, sigma_orientation_arcsec, to_centre });
}

/** @implements {View} */
export class SetupView {
  #station = new Form(STATION);
  #sight = new Form(SIGHT);
  #outcome = new Outcome();
  #title = el("h2");
  #review = el("div", { class: "outcome", role: "status" });
  #ends = el("p", { class: "hint" }, "Beginning a setup ends the one in force.");

  constructor() {
    this.first = el(
      "div",
      { class: "flow" },
      el("h2", {}, "Where do you stand?"),
      this.#station.endWith(action("Begin setup", () => this.#begin(), "primary")),
      this.#ends,
    );
    this.second = el(
      "div",
      { class: "flow", hidden: true },
      this.#title,
      this.#sight.endWith(action("Take sight", () => this.#takeSight(), "primary")),
      this.#review,
    );
    this.check = action("Check backsight", async () => {
      this.#outcome.show(await command("check_backsight"));
    });
    this.first.append(this.check);
    this.element = el("section", {}, this.first, this.second, this.#outcome.element);
  }

  /** The draft lives on the device, so a reloaded page goes on with it. */
  async refresh() {
    const review = await ask("setup_review", {});
    if (review) {
      this.#showDraft(review.ok ? review : null);
    }
  }

  async #begin() {
    const chosen = this.#station.input("_method").value;
    const method = chosen === "typed" ? "known" : chosen;
    this.#sight.fill({ _use: method === "height" ? "height" : "all" });
    this.#step(await this.#station.send("setup_begin", { method }));
  }

  async #takeSight() {
    const use = this.#sight.input("_use").value;
    const more = use === "plan" || use === "height" ? { use } : {};
    const reply = await this.#sight.send("setup_sight", more);
    if (reply?.ok) {
      this.#sight.fill({ point: "" });
    }
    this.#step(reply);
  }

  /** @param {boolean} force */
  async #accept(force) {
    const reply = await command("setup_accept", { force });
    if (!reply.ok) {
      return this.#step(reply);
    }
    this.#showDraft(null);
    this.#outcome.show(reply, () => [
      notice("good", `Set up on ${reply.station}`),
      ...remarks(reply),
      el("a", { href: "#measure", class: "button primary" }, "Go on to measure"),
      ...solution(reply),
    ]);
  }

  async #cancel() {
    const reply = await command("setup_cancel");
    this.#outcome.show(reply, reply.ok ? () => [] : showReply);
    await this.refresh();
  }

  /** @param {Fields | null} reply */
  #step(reply) {
    this.#outcome.clear();
    if (reply?.ok) {
      this.#showDraft(reply);
      this.#review.scrollIntoView({ block: "nearest" });
    } else {
      this.#outcome.show(reply, remarks);
    }
  }

  /** @param {Fields | null} review */
  #showDraft(review) {
    this.first.hidden = review !== null;
    this.second.hidden = review === null;
    this.check.hidden = this.#ends.hidden = !live?.station;
    if (!review) {
      return;
    }
    const sighted = review.sights.length > 0;
    const solved = review.easting !== undefined;
    const tone = review.ready ? "good" : solved || review.suspects.length > 0 ? "bad" : "warn";
    const accept = review.ready
      ? action("Accept setup", () => this.#accept(false), "primary")
      : action("Force it, flagged", () => this.#accept(true), "danger");
    this.#title.textContent = `Sights from ${review.station}`;
    this.#review.replaceChildren(
      ...(sighted ? [notice(tone, sentence(review.advice)), this.#residuals(review)] : []),
      ...remarks({ warning: review.warning }),
      el(
        "div",
        { class: "pair" },
        action("Cancel", () => this.#cancel()),
        ...(solved && sighted ? [accept] : []),
      ),
      ...(sighted ? solution(review) : []),
    );
  }

  /** @param {Fields} review */
  #residuals({ sights, misclosures = [], suspects }) {
    /** @type {Fields[]} */
    const rows = misclosures.length > 0 ? misclosures : sights;
    const heads = ["Point", "Direction", `Distance, ${units.length}`, `Height, ${units.length}`];
    return el(
      "table",
      { class: "residuals" },
      el("caption", {}, "Residuals, measured minus known"),
      el(
        "thead",
        {},
        el("tr", {}, ...heads.map((head) => el("th", { scope: "col" }, head)), el("td")),
      ),
      el("tbody", {}, ...rows.map((row) => this.#residual(row, suspects.includes(row.point)))),
    );
  }

  /**
   * @param {Fields} row
   * @param {boolean} suspect
   */
  #residual({ point, direction_arcsec, distance, height }, suspect) {
    const name = point ?? "Line";
    const drop = action("✕", async () => this.#step(await command("setup_drop", { point })));
    drop.setAttribute("aria-label", `Drop ${name}`);
    return el(
      "tr",
      { class: suspect ? "suspect" : "" },
      el("th", { scope: "row" }, name, el("small", {}, suspect ? " suspect" : "")),
      el("td", {}, showSmallAngle(direction_arcsec)),
      el("td", {}, fixed(distance)),
      el("td", {}, fixed(height)),
      el("td", {}, drop),
    );
  }
}
