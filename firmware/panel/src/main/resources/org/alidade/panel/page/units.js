// The units that the page shows and reads: the job's length, and the operator's choice of angle.
import { direction, fixed, UNKNOWN } from "/shared/format.js";

/** @typedef {import("/shared/format.js").AngleUnit} AngleUnit */
/** @typedef {import("/shared/format.js").Value} Value */

const ARCSEC_PER_MGON = 3.24;

/**
 * Reads a choice that this browser remembers, and first sets it if a value is given.
 * @param {string} name
 * @param {string} [value]
 */
export function preference(name, value) {
  try {
    if (value !== undefined) {
      localStorage.setItem(`panel-${name}`, value);
    }
    return localStorage.getItem(`panel-${name}`);
  } catch {
    // Some browsers are set to keep nothing.
    return value ?? null;
  }
}

/** @type {(text: string | null) => AngleUnit} */
const angleUnit = (text) => (text === "gon" || text === "deg" ? text : "dms");

export const units = { length: "", angle: angleUnit(preference("angles")) };

/** @param {string} unit */
export function chooseAngleUnit(unit) {
  units.angle = angleUnit(preference("angles", unit));
}

/** @param {Value} degrees */
export const showAngle = (degrees) => direction(degrees, units.angle);

/**
 * A residual, a sigma or a lean.
 * @param {Value} arcsec
 */
export function showSmallAngle(arcsec, decimals = 1) {
  if (arcsec === null || arcsec === undefined) {
    return UNKNOWN;
  }
  return units.angle === "gon"
    ? `${fixed(arcsec / ARCSEC_PER_MGON, decimals + 1)} mgon`
    : `${fixed(arcsec, decimals)}″`;
}
