// Reads what a surveyor types. Whatever could mean two things is refused, never guessed.

/** @typedef {import("/shared/format.js").AngleUnit} AngleUnit */

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/;
const SEXAGESIMAL = /^(\d+)(?:[\s°:-]+(\d+)(?:[\s'′’:-]+(\d+(?:[.,]\d*)?))?)?[\s°'′’"″”]*$/;

/**
 * A number with a decimal point or a decimal comma.
 * @param {string} text
 */
export function readNumber(text) {
  const plain = text.trim().replace("−", "-");
  if (!DECIMAL.test(plain)) {
    throw new Error("Type a number such as 1.5 or 1,5, with no unit and no thousands separator");
  }
  return Number(plain.replace(",", "."));
}

/**
 * A circle reading or a bearing, in degrees.
 * @param {string} text
 * @param {AngleUnit} unit
 */
export function readAngle(text, unit) {
  const circle = unit === "gon" ? 400 : 360;
  const angle = unit === "dms" ? readSexagesimal(text) : readNumber(text);
  if (angle < 0 || angle > circle) {
    throw new Error(`Type an angle from 0 to ${circle}`);
  }
  return (angle * 360) / circle;
}

/**
 * 12.3045 is 12°30′45″ on a calculator and 12°18′16″ elsewhere, so the parts must stand apart.
 * @param {string} text
 */
function readSexagesimal(text) {
  const parts = SEXAGESIMAL.exec(text.trim());
  if (!parts) {
    throw new Error("Type degrees, minutes and seconds apart, such as 123 45 06.7");
  }
  const minutes = Number(parts[2] ?? "0");
  const seconds = readNumber(parts[3] ?? "0");
  if (minutes >= 60 || seconds >= 60) {
    throw new Error("Minutes and seconds must be below 60");
  }
  return Number(parts[1]) + minutes / 60 + seconds / 3600;
}

/**
 * Point names, which may hold spaces, between commas, semicolons or line breaks.
 * @param {string} text
 */
export function readNames(text) {
  return text
    .split(/[,;\n]/)
    .map((name) => name.trim())
    .filter((name) => name !== "");
}

/**
 * Counts as the trigger button does: 1001 gives 1002, K009 gives K010, and PEG gives PEG1.
 * @param {string} name
 */
export function nameAfter(name) {
  const digits = /\d*$/.exec(name)?.[0] ?? "";
  const next = (BigInt(digits) + 1n).toString().padStart(digits.length, "0");
  return name.slice(0, name.length - digits.length) + next;
}
