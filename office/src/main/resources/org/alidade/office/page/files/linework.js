/** The lines that a site's codes make, fetched again as its points change. */

import { address, get } from "/shared/link.js";
import { segments } from "/shared/plan.js";

/** @import { Line, Position } from "/shared/plan.js" */
/** @import { Site } from "./site.js" */

const PAUSE_MS = 1000;

export class Linework {
  /** @type {Line[]} */
  segments = [];
  /** @type {Site | undefined} */
  #site;
  #onChange;
  #stale = false;
  #busy = false;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Site} site */
  show(site) {
    this.#site = site;
    this.segments = [];
    sayTooLarge(false);
  }

  async refresh() {
    this.#stale = true;
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    while (this.#stale) {
      this.#stale = false;
      const site = this.#site;
      // No lines are better than old ones, and the page says elsewhere that the office is out of reach.
      const found = await segmentsOf(site).catch(() => ({ lines: [], tooLarge: false }));
      if (site === this.#site) {
        this.segments = found.lines;
        sayTooLarge(found.tooLarge);
        this.#onChange();
      }
      await new Promise((resolve) => {
        setTimeout(resolve, PAUSE_MS);
      });
    }
    this.#busy = false;
  }
}

/** @param {boolean} tooLarge */
function sayTooLarge(tooLarge) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("no-lines"));
  notice.textContent = tooLarge ? "A job here has too many points for the plan to show its lines. Download it as a drawing to see them." : "";
  notice.hidden = !tooLarge;
}

/** @param {Site | undefined} site */
async function segmentsOf(site) {
  /** @type {Line[][]} */
  const ofJobs = [];
  let tooLarge = false;
  for (const job of site?.jobs ?? []) {
    /** @type {{ too_large: boolean, lines: { vertices: Position[] }[] }} */
    const answer = await get(address("/api/lines", { job: job.id }), 120_000);
    ofJobs.push(segments(answer.lines));
    tooLarge ||= answer.too_large;
  }
  return { lines: ofJobs.flat(), tooLarge };
}
