// Lays out any reply. A field's name says its unit, so a new field needs no code here.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { showAngle, showSmallAngle, units } from "./units.js";
import { flagWords, labelOf, sentence } from "./wording.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {{label: string, text: string}} Figure */

/** More would only bury a phone; the record holds them all. */
const MOST_ROWS = 200;
const SUFFIX = /(?:^|_)(deg|arcsec|m)$/;
const LENGTH =
  /^(easting|northing|height|length|major|minor|forward|right|up|east|north|fill|along|across|chainage|offset|taped|threshold|detectable|linear|vertical|above_base|from_plumb_line|slope_reading|height_difference)$|(distance|perimeter|_height|_shift)$/;
/** These take the unit of the object that they are in. */
const INHERITS = new Set(["misclosure", "sigma", "limit"]);
const APART = new Set(["id", "ok", "error", "warning", "flags", "part", "parts"]);

/**
 * @param {"good" | "warn" | "bad"} tone
 * @param {string} words
 */
export const notice = (tone, words) => el("p", { class: `notice ${tone}` }, words);

/**
 * The error, the warning and the flags.
 * @param {Fields} reply
 */
export function remarks({ error, warning, flags = [] }) {
  return [
    ...(error ? [notice("bad", sentence(error))] : []),
    ...(warning ? [notice("warn", sentence(warning))] : []),
    ...flags.map((/** @type {string} */ flag) => notice("warn", flagWords(flag))),
  ];
}

/** @param {Fields} reply */
export function showReply(reply) {
  const rest = Object.fromEntries(Object.entries(reply).filter(([name]) => !APART.has(name)));
  const failed = reply.ok && reply.passed === false;
  const verdict = failed ? notice("warn", "Done, but it did not pass") : notice("good", "Done");
  return [...(reply.ok ? [verdict] : []), ...remarks(reply), ...showFields(rest)];
}

/**
 * Single values as a list, and then each list of objects as a table.
 * @param {Fields} fields
 * @returns {HTMLElement[]}
 */
export function showFields(fields) {
  const tables = Object.entries(fields).filter(([, value]) => isTable(value));
  return [figureList(figures(fields)), ...tables.map(([name, rows]) => table(labelOf(name), rows))];
}

/** @param {Figure[]} listed */
export function figureList(listed) {
  const items = listed.flatMap(({ label, text }) => [el("dt", {}, label), el("dd", {}, text)]);
  return el("dl", { class: "figures" }, ...items);
}

/**
 * @param {string} caption
 * @param {Fields[]} objects
 */
function table(caption, objects) {
  const rows = objects.slice(0, MOST_ROWS).map((row) => figures(row));
  const labels = [...new Set(rows.flat().map(({ label }) => label))];
  const cells = (/** @type {Figure[]} */ row) =>
    labels.map((label) => el("td", {}, row.find((cell) => cell.label === label)?.text ?? ""));
  const cut = objects.length > MOST_ROWS ? `, the first ${MOST_ROWS} of ${objects.length}` : "";
  return el(
    "div",
    { class: "sideways", tabindex: "0", role: "group", "aria-label": caption },
    el(
      "table",
      {},
      el("caption", {}, caption + cut),
      el("thead", {}, el("tr", {}, ...labels.map((label) => el("th", { scope: "col" }, label)))),
      el("tbody", {}, ...rows.map((row) => el("tr", {}, ...cells(row)))),
    ),
  );
}

/** @param {unknown} value */
const isTable = (value) => Array.isArray(value) && typeof value[0] === "object";

/**
 * @param {Fields} fields
 * @param {string} [prefix] the label of the object that holds them
 * @param {string} [outer] its name
 * @returns {Figure[]}
 */
function figures(fields, prefix = "", outer = "") {
  return Object.entries(fields).flatMap(([name, value]) => {
    // An adjustment's residual is `arcsec` or `length` by its kind, and both belong in one column.
    const bare = !prefix && (name === "arcsec" || (name === "length" && "kind" in fields));
    const own = bare ? "Value" : labelOf(name.replace(SUFFIX, ""));
    const label = prefix ? `${prefix} ${own.length > 2 ? own.toLowerCase() : own}`.trim() : own;
    if (value === null || value === "" || value.length === 0 || isTable(value)) {
      return [];
    }
    if (typeof value === "object" && !Array.isArray(value)) {
      return figures(value, label, name);
    }
    return [{ label, text: showValue(value, INHERITS.has(name) ? outer : name, outer) }];
  });
}

/**
 * @param {string | number | boolean | string[]} value
 * @param {string} name
 * @param {string} outer
 */
function showValue(value, name, outer) {
  if (typeof value === "boolean") {
    return value ? "Yes" : "No";
  }
  if (typeof value !== "number") {
    return Array.isArray(value) ? value.join(", ") : value;
  }
  switch (SUFFIX.exec(name)?.[1]) {
    case "deg":
      // The drift of an orientation is signed, and no direction on a circle.
      return outer.startsWith("drift") ? showSmallAngle(value * 3600) : showAngle(value);
    case "arcsec":
      return showSmallAngle(value);
    case "m":
      return `${fixed(value, 4)} m`;
  }
  if (name.endsWith("_area")) {
    return `${fixed(value, 2)} ${units.length}²`;
  }
  return LENGTH.test(name) ? `${fixed(value, 4)} ${units.length}` : String(value);
}
