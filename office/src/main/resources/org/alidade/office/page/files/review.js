/** Checking a job: the sections of its report, with a way to mend what they show. */

import { byId, el, fill } from "/shared/dom.js";
import { address, get } from "/shared/link.js";
import { mendButton } from "./mend.js";
import { angleUnit, notice, offer, oneAtATime, reason } from "./parts.js";

/** @import { Job } from "./messages.js" */
/** @import { Subject } from "./mend.js" */
/** @typedef {{ tone: "good" | "warn" | "bad" | "", subject?: Subject }} Part */
/** @typedef {Part & { heading: string, verdict: string }} Heading */
/** @typedef {Part & { text: string }} Paragraph */
/** @typedef {Part & { cells: string[], titles: string[], numbers_from: number, numbers_to: number }} Row */
/** @typedef {Part & { finding: string, legend: string, notes: string[], more: boolean, parts: (Heading | Paragraph | Row)[] }} Section */

const SECTIONS = {
  setups: "Setups",
  checks: "Checks",
  sets: "Sets",
  traverses: "Traverses",
  adjustments: "Adjustments",
  stakeout: "Stake-out",
  flagged: "Flagged",
  corrections: "Corrections",
};
/** A section may read the whole job, so one that is being measured is not asked for at each shot. */
const REST_MS = 1500;

export class Review {
  #device = byId("review-job", HTMLSelectElement);
  #section = "setups";
  /** @type {Job[]} */
  #jobs = [];
  /** The answer on show, which is left alone while it holds. */
  #shown = "";
  #load = oneAtATime(() => this.#fetch());
  refresh = oneAtATime(() => this.#load().then(() => new Promise((rested) => setTimeout(rested, REST_MS))));

  constructor() {
    const buttons = Object.entries(SECTIONS).map(([section, title]) => {
      const button = el("button", { "aria-pressed": section === this.#section }, title);
      button.addEventListener("click", () => {
        this.#section = section;
        buttons.forEach((other) => other.setAttribute("aria-pressed", String(other === button)));
        this.#load();
      });
      return button;
    });
    fill(byId("sections"), buttons);
    this.#device.addEventListener("change", this.#load);
    byId("report").addEventListener("click", () => open(address("/api/report", { job: this.#device.value, angles: angleUnit() })));
  }

  /** @param {Job[]} jobs */
  show(jobs) {
    this.#jobs = jobs;
    offer(this.#device, jobs.map(({ id, device }) => [`${id}`, device]));
    byId("report").hidden = false;
    this.#load();
  }

  async #fetch() {
    const job = this.#jobs.find(({ id }) => `${id}` === this.#device.value);
    if (!job || byId("review").hidden) {
      return;
    }
    const path = address("/api/review", { job: job.id, section: this.#section, angles: angleUnit() });
    try {
      /** @type {Section} */
      const section = await get(path, 120_000);
      const answer = path + JSON.stringify(section);
      if (answer !== this.#shown) {
        this.#shown = answer;
        fill(byId("section"), paint(section, job));
      }
    } catch (failure) {
      this.#shown = "";
      fill(byId("section"), notice(reason(failure), "bad"));
    }
  }
}

/** @param {Section} section @param {Job} job */
function paint({ finding, tone, legend, notes, more, parts }, job) {
  /** @type {Element[]} */
  const shown = [notice(finding, tone), ...notes.map((note) => notice(note, "warn"))];
  if (parts.length > 0) {
    shown.push(el("p", { class: "muted small" }, legend, more && " Only the latest are shown; the report has all."));
  }
  let table = { titles: "", body: el("tbody") };
  for (const part of parts) {
    if ("cells" in part) {
      const align = (/** @type {number} */ i) => ({ class: i >= part.numbers_from && i < part.numbers_to ? "number" : null });
      if (table.titles !== part.titles.join()) {
        table = { titles: part.titles.join(), body: el("tbody") };
        const heads = part.titles.map((title, i) => el("th", align(i), title));
        shown.push(el("table", {}, el("thead", {}, el("tr", {}, heads, part.subject && el("td"))), table.body));
      }
      const mend = part.subject && el("td", {}, mendButton(job, part.subject, part.cells.slice(0, 3).join(", ")));
      table.body.append(el("tr", { "data-tone": part.tone }, part.cells.map((cell, i) => el("td", align(i), cell)), mend));
    } else {
      table.titles = "";
      shown.push("text" in part ? el("p", { class: `words ${part.tone}` }, part.text) : heading(part, job));
    }
  }
  return shown;
}

/** @param {Heading} part @param {Job} job */
function heading({ heading: title, verdict, tone, subject }, job) {
  return el("div", { class: "row" }, el("h3", {}, title), el("span", { class: `badge ${tone}` }, verdict), subject && mendButton(job, subject, title));
}
