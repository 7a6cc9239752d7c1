/** The chosen point: its coordinates, readings, corrections and history. */

import { byId, el, fill } from "/shared/dom.js";
import { angle, direction, fixed, length, signed } from "/shared/format.js";
import { address, get } from "/shared/link.js";
import { mendButton } from "./mend.js";
import { ANGLES, clock, notice, reason, spoken } from "./parts.js";

/** @import { AngleUnit } from "/shared/format.js" */
/** @import { Coordinates, Given, Job, Point, Setup, Stamp, Stored } from "./messages.js" */
/** @typedef {Record<string, number | undefined>} Numbers */

/**
 * @typedef {object} Shot
 * @property {Coordinates} [sigma]
 * @property {Numbers} [raw]
 * @property {Numbers & { axes?: Numbers }} [corrected]
 * @property {{ design: { name: string }, differences: Numbers }} [staked]
 * @property {Numbers} [offset]
 * @property {{ base: string, level_m: number }} [remote]
 * @property {{ method: string, from: string[], given: string }} [computed]
 * @property {string} [reason]
 */
/** @typedef {Stored<Given & Shot>} Version */

export class Detail {
  #card = byId("detail");
  /** @type {Map<string, string>} what each flag means */
  #reasons = new Map();
  #asked = 0;
  #repaint = () => {};
  #angles = el(
    "select",
    {
      "aria-label": "Angles",
      onchange: () => {
        localStorage.setItem(ANGLES, this.#angles.value);
        this.#repaint();
        this.#angles.focus();
      },
    },
    [["gon", "gon"], ["dms", "° ′ ″"], ["deg", "degrees"]].map(([value, text]) =>
      el("option", { value, selected: value === localStorage.getItem(ANGLES) }, text),
    ),
  );

  constructor() {
    this.clear();
  }

  /** Whether the keyboard is in the card, which should then stay as it is. */
  get inUse() {
    return this.#card.contains(document.activeElement);
  }

  /** On a phone the card is below the table. */
  reveal() {
    this.#card.scrollIntoView({ block: "nearest" });
  }

  clear() {
    this.#asked++;
    fill(this.#card, el("p", { class: "empty" }, "Choose a point on the plan or in the table to see its readings, corrections and history."));
  }

  /** @param {Point} point which may since have been withdrawn @param {Job} job */
  async show({ store, seq, setup }, job, caption = "") {
    const { device } = job;
    const asked = ++this.#asked;
    const line = async (/** @type {number} */ seq) => {
      const { records, reasons } = await get(address("/api/history", { device, store, seq }));
      this.#reasons = new Map(Object.entries(reasons));
      return records;
    };
    try {
      /** @type {[Version[], Stored<Setup>[]]} */
      const [versions, setups] = await Promise.all([line(seq), setup ? line(setup) : []]);
      if (asked === this.#asked) {
        const from = setups.find(({ record }) => record.seq === setup)?.record;
        this.#repaint = () => {
          this.#paint(versions, from, job);
          this.#card.prepend(caption && el("p", { class: "muted small" }, caption));
        };
        this.#repaint();
      }
    } catch (failure) {
      if (asked === this.#asked) {
        fill(this.#card, notice(reason(failure), "bad"));
      }
    }
  }

  /** @param {Version[]} versions @param {Setup | undefined} setup @param {Job} job */
  #paint(versions, setup, job) {
    const shots = versions.filter(({ kind }) => kind === "point");
    const shot = shots[shots.length - 1].record;
    const withdrawn = versions[versions.length - 1].kind !== "point";
    fill(
      this.#card,
      el("div", { class: "row spread" }, el("h2", {}, shot.point), el("span", { class: "badge" }, shot.code)),
      withdrawn && notice("This point has been withdrawn.", "bad"),
      (shot.flags ?? []).map((flag) => notice(`Flagged: ${spoken(flag)}${this.#reasons.has(flag) ? ` (${this.#reasons.get(flag)})` : ""}`, "warn")),
      grid(
        ["", shot.unit, "σ"],
        /** @type {const} */ ([["Easting", "easting"], ["Northing", "northing"], ["Height", "height"]]).map(
          ([label, axis]) => [label, fixed(shot[axis], 4), fixed(shot.sigma?.[axis], 4)],
        ),
      ),
      shot.raw && readings(shot.raw, shot.corrected ?? {}, this.#angles),
      facts([["Device", job.device], ...standpoint(setup, shot.unit), ...conditions(shot), ...derivation(shot)]),
      !withdrawn && mendButton(job, { kind: "point", store: shot.store, seq: shot.seq, targets: [] }, `Point ${shot.point}`),
      el("div", {}, el("h3", {}, "History"), el("ol", { class: "small" }, versions.map(version))),
    );
  }
}

/** @param {(string | Node)[]} heads @param {string[][]} rows */
function grid([corner, ...heads], rows) {
  return el(
    "table",
    {},
    el("thead", {}, el("tr", {}, el("td", {}, corner), heads.map((head) => el("th", { class: "number" }, head)))),
    el(
      "tbody",
      {},
      rows.map(([label, ...cells]) =>
        el("tr", {}, el("th", { scope: "row" }, label), cells.map((cell) => el("td", { class: "number" }, cell))),
      ),
    ),
  );
}

/** @param {Numbers} raw @param {Numbers} corrected @param {HTMLSelectElement} angles */
function readings(raw, corrected, angles) {
  const unit = /** @type {AngleUnit} */ (angles.value);
  const both = (/** @type {(sight: Numbers) => string} */ text) => [text(raw), text(corrected)];
  return grid(
    [angles, "As read", "Corrected"],
    [
      ["Hz", ...both((sight) => direction(sight.hz_deg, unit))],
      ["V", ...both((sight) => angle(sight.v_deg, unit))],
      ["Slope", ...both((sight) => length(sight.slope_m, "m", 4))],
      ["ppm", ...both((sight) => signed(sight.ppm, 1))],
      ["Prism", ...both((sight) => length(sight.prism_constant_m, "m", 4))],
    ],
  );
}

/** @typedef {[label: string, text: string | false | undefined]} Fact */

/** @param {Fact[]} rows of which those with no text are left out */
function facts(rows) {
  const stated = rows.filter(([, text]) => text);
  return el("dl", { class: "facts" }, stated.flatMap(([label, text]) => [el("dt", {}, label), el("dd", {}, text)]));
}

/** @param {Setup | undefined} setup @param {string} unit @returns {Fact[]} */
function standpoint(setup, unit) {
  return [
    ["Station", setup && `${setup.station} (${setup.method})`],
    ["Instrument height", setup && length(setup.instrument_height, unit)],
    ["Refraction", setup && fixed(setup.refraction, 2)],
  ];
}

/** @param {number | undefined} value @param {string} unit */
const stated = (value, unit, print = fixed) => (Number.isFinite(value) ? print(value, 1) + unit : undefined);

/** @param {Shot} shot @returns {Fact[]} */
function conditions({ raw, corrected }) {
  const air = [stated(raw?.temperature_c, " °C"), stated(raw?.pressure_hpa, " hPa"), stated(raw?.humidity_percent, " %")];
  return [
    ["Target height", raw && length(raw.target_height_m, "m") + (raw.reflectorless ? ", reflectorless" : "")],
    ["Tilt along", stated(raw?.tilt_along_arcsec, "″", signed)],
    ["Tilt across", stated(raw?.tilt_across_arcsec, "″", signed)],
    ["Air", air.filter(Boolean).join(", ")],
    ["Collimation", stated(corrected?.axes?.collimation_arcsec, "″", signed)],
    ["Index error", stated(corrected?.axes?.index_arcsec, "″", signed)],
    ["Tilting axis", stated(corrected?.axes?.tilting_axis_arcsec, "″", signed)],
  ];
}

/** How a point that is no plain shot came about. @param {Shot} shot @returns {Fact[]} */
function derivation({ staked, offset, remote, computed }) {
  const listed = (/** @type {Numbers} */ values, /** @type {string[]} */ names) =>
    names.map((name) => signed(values[name])).join(", ");
  return [
    ["Staked for", staked?.design.name],
    ["Off design E, N, H", staked && listed(staked.differences, ["easting", "northing", "height"])],
    ["Forward, right, up", offset && `${listed(offset, ["forward_m", "right_m", "up_m"])} m`],
    ["Remote from", remote && `${remote.base}, at ${length(remote.level_m, "m")}`],
    ["Computed", computed && `${spoken(computed.method)} from ${computed.from.join(", ")}`],
    ["Given", computed?.given],
  ];
}

/** @param {Version} version */
function version({ kind, record }) {
  const first = record.computed ? "Computed" : "Measured";
  const what = kind !== "point" ? "Withdrawn" : "supersedes" in record ? "Corrected" : first;
  const place = [record.easting, record.northing, record.height].map((value) => fixed(value)).join(", ");
  return el(
    "li",
    {},
    el("strong", {}, what),
    ` ${clock(record.time)}, record ${record.seq}`,
    record.reason && el("div", {}, record.reason),
    kind === "point" && el("div", { class: "muted" }, `${record.point} ${record.code}: ${place}`),
  );
}
