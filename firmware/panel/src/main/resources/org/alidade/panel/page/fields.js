// Fields that several forms share, and short ways to write the others.

/** @typedef {import("./form.js").Field} Field */

/** @param {Field["kind"]} kind */
const maker = (kind) =>
  /** @type {(name: string, label: string, more?: Partial<Field>) => Field} */
  ((name, label, more = {}) => ({ name, label, kind, ...more }));

export const text = maker("text");
export const point = maker("point");
export const points = maker("points");
export const height = maker("height");
export const length = maker("length");
export const number = maker("number");
export const angle = maker("angle");
export const toggle = maker("switch");

/** @type {(name: string, label: string, options: Record<string, string>) => Field} */
export const choice = (name, label, options) => ({ name, label, kind: "choice", options });

/** @type {(field: Field) => Field} */
export const optional = (field) => ({ ...field, optional: true });

/** @type {(name: string, values: string[], ...fields: Field[]) => Field[]} */
export const when = (name, values, ...fields) =>
  fields.map((field) => ({ ...field, when: { ...field.when, [name]: values } }));

export const NEW_POINT = text("point", "Point");
export const CODE = optional(text("code", "Code"));
export const TARGET_HEIGHT = height("target_height", "Target height");
export const INSTRUMENT_HEIGHT = height("instrument_height", "Instrument height");
export const ANGLES_ONLY = toggle("angles_only", "Angles only, no distance");
export const FORCE = toggle("force", "Force it, past the tolerances");
export const COORDINATES = [
  length("easting", "Easting"),
  length("northing", "Northing"),
  optional(length("height", "Height")),
];
