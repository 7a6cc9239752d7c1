// The device's words for programs, put into words for someone who sees buttons.

/** @type {Record<string, string>} */
const FLAGS = {
  setup_out_of_tolerance: "Setup out of tolerance",
  setup_resumed: "Setup from before a restart: check the backsight",
  orientation_in_doubt: "Orientation in doubt: check the backsight",
  clock_unsynchronised: "Clock not set",
};

/** @type {Record<string, string>} */
const LABELS = {
  hz: "Hz",
  v: "V",
  w: "w",
  s: "s",
  seq: "Record",
  crs: "Grid",
  sigma: "σ",
  sigma_orientation: "σ orientation",
  within95: "95 % within",
  ellipse95: "95 % ellipse",
  iso_17123_3: "ISO 17123-3",
  next_s: "Next cycle in, s",
};

/** @type {[RegExp, string][]} */
const PHRASES = [
  [/"force":true/g, "“Force”"],
  [/[Ss]end "new_baseline":true/g, "tick “New baseline”"],
  [/Send setup_accept or setup_cancel first/, "Accept or cancel it under Setup first"],
  [/Send setup(_begin)? first/, "Set up first"],
  [/Send stake first/, "Choose what to stake first"],
  [/Send sets_start first/, "Plan them first"],
];

/** @param {string} text */
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} name a field's, without its unit */
export const labelOf = (name) => LABELS[name] ?? capital(name.replaceAll("_", " "));

/** @param {string} flag */
export const flagWords = (flag) => FLAGS[flag] ?? labelOf(flag);

/** @param {string} words an error, a warning or advice */
export function sentence(words) {
  const named = words.replace(/^[a-z_]+(?=: )/, labelOf);
  return capital(PHRASES.reduce((text, [from, to]) => text.replace(from, to), named));
}
