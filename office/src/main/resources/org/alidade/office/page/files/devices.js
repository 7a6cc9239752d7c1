/** A card for each device, and one for the messages that were set aside. */

import { byId, el, setText } from "/shared/dom.js";
import { ago, count, fixed, signed, UNKNOWN } from "/shared/format.js";
import { arrange, clock, notice, plural } from "./parts.js";

/** @import { Device, Overview, Status } from "./messages.js" */

const LOW_BATTERY_PERCENT = 20;

export class Devices {
  /** @type {Device[]} */
  #devices = [];
  #heard = 0;

  constructor() {
    setInterval(() => this.#draw(), 1000);
  }

  /** @param {Overview} overview */
  show({ devices, set_aside: setAside }) {
    this.#devices = devices;
    this.#heard = performance.now();
    this.#draw();
    const aside = byId("aside");
    const [summary, list] = aside.children;
    aside.hidden = setAside.count === 0;
    setText(summary, `${count(setAside.count)} ${plural(setAside.count, "message")} set aside`);
    replace(list, setAside.newest.map((one) => el("li", {}, el("code", {}, one.topic), `, ${clock(one.received)}: ${one.reason}`)));
  }

  #draw() {
    const since = (performance.now() - this.#heard) / 1000;
    const none = el("p", { class: "card empty" }, "No device has been heard yet. Each appears here once it reaches the broker.");
    replace(byId("devices"), this.#devices.length > 0 ? this.#devices.map((device) => card(device, since)) : [none]);
  }
}

/** Leaves alone what has not changed, which keeps a selection. @param {Element} parent @param {Element[]} children */
function replace(parent, children) {
  arrange(parent, children.map((child, i) => (child.isEqualNode(parent.children[i]) ? parent.children[i] : child)));
}

/** @param {Device} device @param {number} since the seconds since this was sent */
function card({ id, online, age_s: age, backlog, stores, warnings, status = {} }, since) {
  const { battery, level } = status;
  const old = online ? "live" : "stale";
  const gauge = (/** @type {string} */ label, /** @type {string} */ text, tone = "") =>
    el("div", {}, el("dt", {}, label), el("dd", { class: text === UNKNOWN ? "" : tone }, text));
  const tilts = [level?.along_arcsec, level?.across_arcsec];
  return el(
    "article",
    { class: "card stack device" },
    el(
      "div",
      { class: "row spread" },
      el("h2", {}, id),
      el("span", { class: `badge live ${online ? "good" : "bad"}` }, online ? "Online" : "Offline"),
    ),
    el("p", { class: "muted small words" }, [status.job, status.instrument?.name].filter(Boolean).join(" · ")),
    el(
      "dl",
      { class: "gauges" },
      gauge("Backlog", count(backlog), `${old} ${backlog > 0 ? "warn" : ""}`),
      gauge("Battery", typeof battery === "number" ? `${fixed(battery, 0)} %` : UNKNOWN, `${old} ${Number(battery) < LOW_BATTERY_PERCENT ? "bad" : ""}`),
      gauge("Level", tilts.every(Number.isFinite) ? tilts.map((tilt) => `${signed(tilt, 0)}″`).join(" ") : UNKNOWN, old),
      gauge("Last seen", ago(age === null ? null : age + since)),
    ),
    stores.map(({ store, words, complete }, i) =>
      notice(i > 0 ? `Earlier store ${store}: ${words}` : words[0].toUpperCase() + words.slice(1), !complete ? "warn" : online ? "good" : ""),
    ),
    warnings.map((text) => notice(text, "bad")),
    !online && el("p", { class: "muted small" }, "Whatever it measures meanwhile follows when it is back."),
    online && status.task?.running && el("p", { class: "small words" }, `${status.task.name}: ${status.task.progress}`),
    online && troubles(status).map((text) => notice(text, "bad")),
  );
}

/** @param {Status} status */
function troubles({ instrument, sensors, task, orientation_in_doubt: doubt, clock_unsynchronised: unset }) {
  return [
    instrument?.connected === false && "The instrument is not connected",
    ...(Array.isArray(sensors?.faults) ? sensors.faults : []).map((fault) => `${fault?.sensor}: ${fault?.error}`),
    task?.error && `${task.name}: ${task.error}`,
    doubt && "The orientation is in doubt",
    unset && "Its clock has not been set",
  ].flatMap((text) => text || []);
}
