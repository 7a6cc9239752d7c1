// Forms that make commands. A field is named as the command's field is.
import { el } from "/shared/dom.js";
import { command, isReady } from "./device.js";
import { showReply } from "./reply.js";
import { suggestNames } from "./names.js";
import { readAngle, readNames, readNumber } from "./typed.js";
import { units } from "./units.js";

/** @typedef {import("./device.js").Fields} Fields */

/**
 * @typedef {object} Field
 * @property {string} name one that starts with _ only steers the form, and is not sent
 * @property {string} label
 * @property {"text" | "point" | "points" | "height" | "length" | "number" | "angle" | "switch" | "choice"} kind
 * @property {boolean} [optional]
 * @property {boolean} [wide]
 * @property {boolean} [checked] of a switch that is on unless the command says otherwise
 * @property {Record<string, string>} [options] of a choice: each value and its label
 * @property {Record<string, string[]>} [when] shown only while these choices have one of these values
 */

let fieldsMade = 0;

/** One labelled input, with room for what is wrong with it. */
class Entry {
  /** @param {Field} field */
  constructor(field) {
    const id = `field-${++fieldsMade}`;
    this.field = field;
    this.input = inputFor(field);
    this.input.id = id;
    this.input.setAttribute("aria-describedby", `${id}-problem`);
    this.problem = el("p", { id: `${id}-problem`, class: "problem", role: "alert" });
    const note = [unitOf(field), field.optional ? "optional" : ""].filter(Boolean).join(", ");
    const label = el("label", { for: id }, field.label, el("small", {}, note && ` ${note}`));
    const wide = field.wide || ["points", "choice", "switch"].includes(field.kind);
    this.element = el("div", { class: wide ? "entry wide" : "entry", "data-kind": field.kind });
    this.element.append(label, this.input, this.problem);
    this.input.addEventListener("input", () => this.complain(""));
  }

  /** @param {string} words */
  complain(words) {
    this.problem.textContent = words;
    this.input.setAttribute("aria-invalid", String(words !== ""));
  }

  /** The value to send, or undefined for none. Throws if it cannot be read. */
  read() {
    const { kind, optional, checked = false } = this.field;
    if (this.input instanceof HTMLInputElement && kind === "switch") {
      return this.input.checked === checked ? undefined : this.input.checked;
    }
    const text = this.input.value.trim();
    if (text === "" && (optional || kind === "choice")) {
      return undefined;
    }
    if (text === "") {
      throw new Error("This is needed");
    }
    switch (kind) {
      case "height":
      case "length":
      case "number":
        return readNumber(text);
      case "angle":
        return readAngle(text, units.angle);
      case "points":
        return readNames(text);
      default:
        return text;
    }
  }
}

/** @param {Field} field */
function inputFor({ kind, checked, options = {} }) {
  if (kind === "choice") {
    const items = Object.entries(options).map(([value, label]) => el("option", { value }, label));
    return el("select", {}, ...items);
  }
  if (kind === "switch") {
    return el("input", { type: "checkbox", checked });
  }
  const literal = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  if (kind === "points") {
    return el("textarea", { ...literal, rows: "2" });
  }
  const input = el("input", { ...literal, type: "text", maxlength: "128" });
  // The iPhone's decimal keypad has no minus and no space, so only what needs neither gets it.
  if (kind === "height" || (kind === "angle" && units.angle !== "dms")) {
    input.inputMode = "decimal";
  }
  if (kind === "point") {
    suggestNames(input);
  }
  return input;
}

/** @param {Field} field */
function unitOf({ kind }) {
  if (kind === "angle") {
    return { gon: "gon", deg: "degrees", dms: "D M S" }[units.angle];
  }
  if (kind === "points") {
    return "with commas";
  }
  return kind === "height" || kind === "length" ? units.length : "";
}

/** Fields, of which those that do not apply to the present choices are hidden. */
export class Form {
  /** @param {Field[]} fields */
  constructor(fields) {
    this.entries = fields.map((field) => new Entry(field));
    this.element = el("form", { class: "entries" }, ...this.entries.map((entry) => entry.element));
    this.element.addEventListener("submit", (event) => event.preventDefault());
    this.element.addEventListener("change", () => this.#arrange());
    this.#arrange();
  }

  /** @param {string} name */
  input(name) {
    const named = this.entries.filter((entry) => entry.field.name === name);
    return (named.find((entry) => !entry.element.hidden) ?? named[0]).input;
  }

  /** @param {Record<string, string>} texts */
  fill(texts) {
    for (const entry of this.entries.filter(({ field }) => field.name in texts)) {
      entry.input.value = texts[entry.field.name];
      entry.complain("");
    }
    this.#arrange();
  }

  /**
   * The command's fields, or null once the form has said what is wrong with them.
   * @returns {Fields | null}
   */
  read() {
    /** @type {Fields} */
    const values = {};
    const wrong = [];
    for (const entry of this.entries.filter(({ element }) => !element.hidden)) {
      try {
        const value = entry.read();
        if (value !== undefined && !entry.field.name.startsWith("_")) {
          values[entry.field.name] = value;
        }
      } catch (error) {
        entry.complain(/** @type {Error} */ (error).message);
        wrong.push(entry);
      }
    }
    wrong[0]?.input.focus();
    return wrong.length === 0 ? values : null;
  }

  /**
   * Sends the form as a command, unless it cannot be read.
   * @param {string} op
   * @param {Fields} [more]
   */
  async send(op, more = {}) {
    const values = this.read();
    return values && command(op, { ...values, ...more });
  }

  /**
   * Adds the button that Enter presses.
   * @param {HTMLButtonElement} main
   */
  endWith(main) {
    main.type = "submit";
    this.element.append(main);
    return this.element;
  }

  #arrange() {
    for (const { field, element } of this.entries) {
      element.hidden = Object.entries(field.when ?? {}).some(
        ([choice, values]) => !values.includes(this.input(choice).value),
      );
    }
  }
}

/**
 * A button that sends commands. It is dead while one is under way or the device is out of reach,
 * so that a bouncing thumb measures once.
 * @param {string} label
 * @param {() => unknown} act
 * @param {string} [style]
 */
export function action(label, act, style = "") {
  const button = el("button", { type: "button", class: `sends ${style}` }, label);
  button.addEventListener("click", async (event) => {
    // The second click of a double one may come after the reply to the first.
    if (event.detail > 1 || !isReady()) {
      return;
    }
    button.setAttribute("aria-busy", "true");
    try {
      await act();
    } finally {
      button.removeAttribute("aria-busy");
    }
  });
  return button;
}

/** Where a view shows its last reply. */
export class Outcome {
  element = el("div", { class: "outcome", role: "status" });

  /**
   * @param {Fields | null} reply null if nothing was sent
   * @param {(reply: Fields) => Node[]} [show]
   */
  show(reply, show = showReply) {
    if (reply) {
      this.element.replaceChildren(...show(reply));
      this.element.scrollIntoView({ block: "nearest" });
    }
  }

  clear() {
    this.element.replaceChildren();
  }
}
