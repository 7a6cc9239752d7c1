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
      const found = await segmentsOf(site).catch(() => []);
      if (site === this.#site) {
        this.segments = found;
        this.#onChange();
      }
      await new Promise((resolve) => {
        setTimeout(resolve, PAUSE_MS);
      });
    }
    this.#busy = false;
  }
}

/** @param {Site | undefined} site */
async function segmentsOf(site) {
  /** @type {Line[][]} */
  const ofJobs = [];
  for (const job of site?.jobs ?? []) {
    /** @type {{ lines: { vertices: Position[] }[] }} */
    const { lines } = await get(address("/api/lines", { job: job.id }), 120_000);
    ofJobs.push(segments(lines));
  }
  return ofJobs.flat();
}
