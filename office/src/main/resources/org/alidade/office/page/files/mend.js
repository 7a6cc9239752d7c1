/** Correcting and withdrawing. The device says what would move, and nothing changes until that is confirmed. */

import { el, fill } from "/shared/dom.js";
import { count, signed } from "/shared/format.js";
import { address, post } from "/shared/link.js";
import { notice, plural, reason, spoken } from "./parts.js";

/** @import { Given, Job } from "./messages.js" */
/** @typedef {{ kind: string, store: string, seq: number, targets: string[] }} Subject */
/** @typedef {Record<string, string | number | boolean>} Command */
/** @typedef {{ ok: boolean, error?: string, warning?: string, points?: number, setups?: number, withdrawn?: number, moves?: Given[] }} Answer */

const PATIENCE_MS = 40_000;
const NUMBERS = ["target_height", "instrument_height", "prism_constant_mm"];
const TARGET = { target_height: "Target height", prism_constant_mm: "Prism constant (mm)" };
/** What can be corrected in each kind of record. @type {Record<string, Record<string, string> | undefined>} */
const FIELDS = {
  point: { name: "Name", code: "Code", ...TARGET },
  check: TARGET,
  sets: { point: "Target", name: "Its right name", ...TARGET },
  setup: { instrument_height: "Instrument height", station: "Really stood on", backsight: "Sight to", sighted: "Really sighted", ...TARGET },
};

/** @param {Job} job @param {Subject} subject @param {string} title */
export function mendButton(job, subject, title) {
  const onclick = () => new Mending(job, subject, title);
  return el("button", { class: "mend", title: "Correct or withdraw", onclick }, FIELDS[subject.kind] ? "Edit…" : "Withdraw…");
}

class Mending {
  #job;
  #subject;
  #form;
  #result = el("div", { class: "stack", role: "status" });
  /** Counts changes to the form, after any of which a preview no longer holds. */
  #edits = 0;

  /** @param {Job} job @param {Subject} subject @param {string} title */
  constructor(job, subject, title) {
    this.#job = job;
    this.#subject = subject;
    const fields = Object.entries(FIELDS[subject.kind] ?? {}).map(([name, label]) => this.#field(name, label));
    const button = (/** @type {string} */ text, /** @type {() => unknown} */ onclick) => el("button", { type: "button", onclick }, text);
    this.#form = el(
      "form",
      { class: "stack", oninput: () => this.#say(), onsubmit: (event) => event.preventDefault() },
      el("h2", {}, title),
      fields.length > 0 && [
        el("div", { class: "columns" }, fields),
        button("Preview the correction", () => this.#preview(() => this.#correction())),
      ],
      el("label", {}, "Reason for withdrawing", el("input", { name: "reason", autocomplete: "off" })),
      subject.kind === "point" && el("label", { class: "row" }, el("input", { name: "force", type: "checkbox" }), "Even if a setup rests on it"),
      button("Preview the withdrawal", () => this.#preview(() => this.#withdrawal())),
      this.#result,
      button("Close", () => dialog.close()),
    );
    /** @type {HTMLDialogElement} */
    const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() }, this.#form);
    document.body.append(dialog);
    dialog.showModal();
  }

  /** @param {string} name @param {string} label */
  #field(name, label) {
    if (name === "point" || name === "backsight") {
      return el("label", {}, label, el("select", { name }, this.#subject.targets.map((value) => el("option", { value }, value))));
    }
    const text = name.endsWith("_height") ? `${label} (${this.#job.unit})` : label;
    return el("label", {}, text, el("input", { name, placeholder: "Unchanged", autocomplete: "off" }));
  }

  /** @param {string} name */
  #typed(name) {
    return String(new FormData(this.#form).get(name) ?? "").trim();
  }

  /** @returns {Command} */
  #correction() {
    const { kind, seq } = this.#subject;
    /** @type {Command} */
    const given = {};
    for (const [name, label] of Object.entries(FIELDS[kind] ?? {}).filter(([field]) => this.#typed(field))) {
      const text = this.#typed(name);
      if (NUMBERS.includes(name) && !/^[-+]?\d*[.,]?\d+$/.test(text)) {
        throw new Error(`${label}: "${text}" is not a number.`);
      }
      given[name] = NUMBERS.includes(name) ? Number(text.replace(",", ".")) : text;
    }
    if (!["sighted", ...Object.keys(TARGET)].some((name) => name in given)) {
      delete given.backsight;
    }
    if (Object.keys(given).every((name) => name === "point")) {
      throw new Error("Fill in what was wrong.");
    }
    return kind === "setup" ? { op: "correct_setup", setup: seq, ...given } : { op: "correct", seq, ...given };
  }

  /** @returns {Command} */
  #withdrawal() {
    return { op: "withdraw", seq: this.#subject.seq, reason: this.#typed("reason"), force: this.#typed("force") !== "" };
  }

  /** @param {...(Element | Element[] | false)} parts */
  #say(...parts) {
    fill(this.#result, ...parts).scrollIntoView({ block: "nearest" });
    return ++this.#edits;
  }

  /** @param {Command} command @returns {Promise<Answer>} */
  async #send(command) {
    const answer = await post(address("/api/correct", { job: this.#job.id, store: this.#subject.store }), command, PATIENCE_MS);
    if (!answer.ok) {
      throw new Error(answer.error);
    }
    return answer;
  }

  /** @param {() => Command} read */
  async #preview(read) {
    const edits = this.#say(notice(`Asking ${this.#job.device}…`));
    try {
      const command = read();
      const answer = await this.#send({ ...command, preview: true });
      if (edits === this.#edits) {
        const confirm = el("button", { type: "button", class: "primary", onclick: () => this.#apply(command) }, command.op === "withdraw" ? "Withdraw it" : "Correct it");
        this.#say(notice("Nothing has been changed yet."), effects(answer, this.#job.unit), confirm);
      }
    } catch (failure) {
      this.#say(notice(reason(failure), "bad"));
    }
  }

  /** @param {Command} command */
  async #apply(command) {
    this.#say(notice(`Waiting for ${this.#job.device}…`));
    try {
      const answer = await this.#send(command);
      this.#say(notice(`${this.#job.device} has stored the change.`, "good"), effects(answer, this.#job.unit));
    } catch (failure) {
      this.#say(notice(reason(failure), "bad"));
    }
  }
}

/** @param {Answer} answer @param {string} unit */
function effects({ points = 0, setups = 0, withdrawn = 0, moves = [], warning }, unit) {
  const heads = ["ΔE", "ΔN", "ΔH"].map((head) => el("th", { class: "number" }, `${head} (${unit})`));
  const row = (/** @type {Given} */ by) =>
    el("tr", {}, el("td", {}, by.point), [by.easting, by.northing, by.height].map((value) => el("td", { class: "number" }, signed(value, 4))));
  return [
    el("p", {}, `Changes ${count(points)} ${plural(points, "point")} and ${count(setups)} ${plural(setups, "setup")}; withdraws ${count(withdrawn)}.`),
    ...(warning ? [notice(spoken(warning), "warn")] : []),
    ...(moves.length > 0 ? [el("table", {}, el("thead", {}, el("tr", {}, el("th", {}, "Moves most"), heads)), el("tbody", {}, moves.map(row)))] : []),
  ];
}
