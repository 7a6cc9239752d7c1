/** Downloads. Each is tried first, since a browser shows no words for one that fails. */

import { byId, el, fill } from "/shared/dom.js";
import { address, get } from "/shared/link.js";
import { notice, offer, reason } from "./parts.js";

const RETRY_MS = 3000;

/** @typedef {{ format: string, title: string, purpose: string, columns: boolean, shift: boolean, final: boolean }} Format */

export class Downloads {
  #job = byId("download-job", HTMLSelectElement);
  #shift = byId("shift", HTMLInputElement);
  #result = byId("download-result");
  /** @type {Format[]} */
  #formats = [];

  constructor() {
    this.#offerFormats();
    for (const field of /** @type {const} */ (["columns", "shift"])) {
      byId(field).addEventListener("keydown", (event) => {
        const format = this.#formats.find((offered) => offered[field]);
        if (event.key === "Enter" && format) {
          this.#save(format);
        }
      });
    }
  }

  async #offerFormats() {
    try {
      /** @type {{ formats: Format[] }} */
      const { formats } = await get("/api/formats");
      this.#formats = formats;
      const buttons = formats.map((format) =>
        el("button", { type: "button", onclick: () => this.#save(format) }, format.title, el("small", {}, format.purpose)),
      );
      fill(byId("formats"), buttons);
    } catch (failure) {
      fill(byId("formats"), notice(`The formats could not be loaded. ${reason(failure)}. Trying again…`, "bad"));
      setTimeout(() => this.#offerFormats(), RETRY_MS);
    }
  }

  /** @param {import("./messages.js").Job[]} jobs @param {boolean} elsewhere than before */
  show(jobs, elsewhere) {
    offer(this.#job, jobs.map(({ id, device }) => [`${id}`, device]));
    if (elsewhere) {
      this.#shift.value = "";
      fill(this.#result);
    }
  }

  /** @param {Format} format */
  async #save({ format, columns, shift, final }) {
    if (!this.#job.value) {
      fill(this.#result, notice("There is no job to download yet."));
      return;
    }
    const parameters = {
      job: this.#job.value,
      format,
      columns: columns ? byId("columns", HTMLInputElement).value : null,
      final: final && byId("download-rows", HTMLSelectElement).value === "final" ? "true" : null,
      codes: byId("download-codes", HTMLSelectElement).value,
      shift: shift ? this.#shift.value : null,
    };
    fill(this.#result, notice("Preparing the file…"));
    try {
      /** @type {{ ok: boolean, error: string, file: string, notes: string[] }} */
      const { ok, error, file, notes } = await get(address("/api/export", { ...parameters, check: "true" }), 120_000);
      if (!ok) {
        throw new Error(error);
      }
      el("a", { href: address("/api/export", parameters), download: "" }).click();
      fill(this.#result, notice(`Downloading ${file}`, "good"), notes.map((note) => notice(note, "warn")));
    } catch (failure) {
      fill(this.#result, notice(reason(failure), "bad"));
    }
  }
}
