/** The monitored prisms, alarms first, and the course of the chosen one. */

import { byId, el, fill, setText } from "/shared/dom.js";
import { count, length } from "/shared/format.js";
import { address, get } from "/shared/link.js";
import { componentChart, lengthChart, small } from "./chart.js";
import { clock, notice, oneAtATime, plural, reason, spoken } from "./parts.js";

/** @import { Cycle } from "./chart.js" */
/** @import { Site } from "./site.js" */
/** @typedef {{ job: number, name: string, last: Cycle }} Prism */

const MOST_ALARMS = 20;

export class Monitoring {
  /** @type {Prism[]} */
  #prisms = [];
  /** @type {string[]} */
  #failures = [];
  /** The user's choice; until there is one, the first in the list is shown. @type {string | undefined} */
  #chosen;
  plot = oneAtATime(() => this.#plot().catch((failure) => fill(byId("plots"), notice(reason(failure), "bad"))));

  /** @param {Site} site */
  show(site) {
    const rank = (/** @type {Prism} */ { last }) => (last.alarm ? 0 : last.role === "target" ? 1 : 2);
    this.#prisms = site.details
      .flatMap(({ id, displacements }) =>
        displacements.map(({ record }) => ({
          job: id,
          name: site.jobs.length > 1 ? `${record.point} (${site.job(id)?.device})` : record.point,
          last: record,
        })),
      )
      .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, undefined, { numeric: true }));
    const failed = site.details.flatMap(({ cycles }) => cycles).filter(({ record }) => record.error);
    this.#failures = failed.map(({ record }) => `The last cycle, at ${clock(record.time)}, failed: ${record.error}`);
    const alarms = this.#prisms.filter(({ last }) => last.alarm).length + failed.filter(({ record }) => record.alarm).length;
    setText(byId("alarm-count"), alarms > 0 ? `${alarms} ${plural(alarms, "alarm")}` : "");
    byId("no-prisms").hidden = this.#prisms.length + failed.length > 0;
    this.#list();
    this.plot();
  }

  #shown() {
    return this.#prisms.find(({ name }) => name === this.#chosen) ?? this.#prisms.at(0);
  }

  #list() {
    const list = byId("prisms");
    const focused = list.contains(document.activeElement);
    const shown = this.#shown();
    fill(list, this.#prisms.map((prism) => this.#button(prism, prism === shown)));
    if (focused && shown) {
      list.querySelectorAll("button")[this.#prisms.indexOf(shown)].focus({ preventScroll: true });
    }
  }

  /** @param {Prism} prism @param {boolean} pressed */
  #button({ name, last }, pressed) {
    const { unit, factor, decimals } = small(last.unit);
    const tone = last.alarm ? "bad" : ["stable", "baseline"].includes(last.state) ? "good" : "warn";
    const onclick = () => {
      this.#chosen = name;
      this.#list();
      this.plot();
    };
    return el(
      "button",
      { "aria-pressed": pressed, onclick },
      el("span", {}, name),
      last.length !== undefined && el("small", { class: "muted" }, length(last.length * factor, unit, decimals)),
      el("span", { class: `badge ${tone}` }, last.alarm ? "alarm" : spoken(last.state)),
    );
  }

  async #plot() {
    const prism = this.#shown();
    const failures = this.#failures.map((text) => notice(text, "bad"));
    if (!prism || byId("monitoring").hidden) {
      fill(byId("plots"), failures);
      return;
    }
    /** @type {{ more: boolean, records: { record: Cycle }[] }} */
    const { more, records } = await get(address("/api/displacements", { job: prism.job, prism: prism.last.point }));
    const cycles = records.map(({ record }) => record);
    const last = cycles[cycles.length - 1];
    const raised = cycles.filter((cycle, i) => cycle.alarm && !cycles[i - 1]?.alarm).slice(-MOST_ALARMS);
    fill(
      byId("plots"),
      failures,
      notice(`${prism.name}, ${last.role}, cycle ${last.cycle}: ${last.message}`, last.alarm ? "bad" : ""),
      (last.flags ?? []).map((flag) => notice(`Flagged: ${spoken(flag)}`, "warn")),
      el("div", { class: "charts" }, lengthChart(cycles), componentChart(cycles)),
      el("a", { class: "button", href: address("/api/monitoring", { job: prism.job }), download: "" }, "Download all prisms and cycles as CSV"),
      more && el("p", { class: "muted small" }, `These are the last ${count(cycles.length)} cycles.`),
      raised.reverse().map((cycle) => el("p", { class: "small bad words" }, `Alarm raised ${clock(cycle.time)}, cycle ${cycle.cycle}: ${cycle.message}`)),
    );
  }
}
