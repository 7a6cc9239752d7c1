// The menu of the rarer programs, and a view for any one of them.
import { el } from "/shared/dom.js";
import { command } from "./device.js";
import { action, Form, Outcome } from "./form.js";
import { PROGRAMS } from "./programs.js";

/** @typedef {import("./panel.js").View} View */
/** @typedef {import("./programs.js").Program} Program */

/** @param {Program} program */
const placeOf = ({ title }) => `more/${title.toLowerCase().replaceAll(" ", "-")}`;

/** @returns {View} */
function menu() {
  const link = (/** @type {Program} */ program) =>
    el("a", { href: `#${placeOf(program)}`, class: "button" }, program.title);
  const groups = Object.entries(PROGRAMS).flatMap(([group, programs]) => [
    el("h2", {}, group),
    el("div", { class: "pair" }, ...programs.map(link)),
  ]);
  return { element: el("section", {}, ...groups) };
}

/**
 * @param {Program} program
 * @returns {View}
 */
function formView({ fields = [], sends = [], bare = [] }) {
  const form = new Form(fields);
  const outcome = new Outcome();
  const [main, ...others] = sends.map(([label, op, more], index) =>
    action(
      label,
      async () => outcome.show(await form.send(op, more)),
      index === 0 ? "primary" : "",
    ),
  );
  const plain = bare.map(([label, op, more]) =>
    action(label, async () => outcome.show(await command(op, more))),
  );
  const rest = el("div", { class: "pair" }, ...others, ...plain);
  return { element: el("div", { class: "flow" }, form.endWith(main), rest, outcome.element) };
}

/**
 * @param {Program} program
 * @returns {View}
 */
function programView(program) {
  const view = program.view ? new program.view() : formView(program);
  const heading = [el("h2", {}, program.title), el("p", { class: "hint" }, program.hint)];
  return { element: el("section", {}, ...heading, view.element), refresh: () => view.refresh?.() };
}

/** @type {[string, () => View][]} */
export const MORE = [
  ["more", menu],
  ...Object.values(PROGRAMS)
    .flat()
    .map(
      (program) =>
        /** @type {[string, () => View]} */ ([placeOf(program), () => programView(program)]),
    ),
];
