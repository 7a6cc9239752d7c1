// The jobs of the device, to go over to one or to see its report.
import { el } from "/shared/dom.js";
import { address } from "/shared/link.js";
import { ask, command } from "./device.js";
import { action, Outcome } from "./form.js";
import { remarks } from "./reply.js";
import { units } from "./units.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

/** @implements {View} */
export class JobsView {
  #list = el("ul", { class: "jobs" });
  #outcome = new Outcome();
  element = el("div", {}, this.#outcome.element, this.#list);

  async refresh() {
    const listed = await ask("jobs", {});
    if (listed?.ok) {
      const rows = listed.jobs.map((/** @type {Fields} */ found) => this.#row(found, listed.job));
      this.#list.replaceChildren(...rows);
    }
  }

  /**
   * @param {Fields} found
   * @param {string} open
   */
  #row({ job, crs, unit, can_open }, open) {
    const button = action("Open", async () =>
      this.#outcome.show(await command("open_job", { job }), remarks),
    );
    button.setAttribute("aria-label", `Open ${job}`);
    const state = el("span", { class: "badge" }, job === open ? "In hand" : "Export only");
    const name = el("div", {}, el("strong", {}, job), el("small", {}, ` ${crs}, ${unit}`));
    const href = address("/report", { job, crs, angles: units.angle });
    const report = el("a", { class: "button", href, target: "_blank", "aria-label": `Report of ${job}` }, "Report");
    return el("li", {}, name, report, job !== open && can_open ? button : state);
  }
}
