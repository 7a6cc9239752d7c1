// What is always in sight: the device's state, the circles and the bubble.
import { byId, el } from "/shared/dom.js";
import { onLive } from "./device.js";
import { notice } from "./reply.js";
import { showAngle, showSmallAngle } from "./units.js";
import { flagWords, sentence } from "./wording.js";

/** @typedef {import("./device.js").Live} Live */

/** The lean at the vial's rim, and within its ring: a common compensator's range is 4′. */
const RIM_ARCSEC = 240;
const RING_ARCSEC = 60;
const OLD_S = 3;
const LOW_BATTERY = 20;

/**
 * Leaves an element alone unless its words change, so that a screen reader says them once.
 * @param {HTMLElement} element
 * @param {HTMLElement[]} children
 */
function update(element, children) {
  if (element.textContent !== children.map((child) => child.textContent).join("")) {
    element.replaceChildren(...children);
  }
}

/** @type {(tone: "good" | "warn" | "bad", words: string) => HTMLElement} */
const badge = (tone, words) => el("li", { class: `badge ${tone}` }, words);

/** @param {Live} live */
function badges({ linked, station, status: { backlog, battery } }) {
  const waiting = backlog > 0 ? `${backlog} to send` : "all sent";
  return [
    station ? badge("good", `On ${station}`) : badge("warn", "No setup"),
    linked ? badge("good", `Online, ${waiting}`) : badge("warn", `Offline, ${waiting}`),
    ...(battery === null
      ? []
      : [badge(battery < LOW_BATTERY ? "bad" : "good", `Battery ${battery} %`)]),
  ];
}

/** @param {Live} live */
function alerts({ status }) {
  const { instrument, sensors, task } = status;
  const lead = instrument.connected ? "" : "No instrument. ";
  const found = sensors.faults.map((fault) =>
    lead && fault.sensor !== "disk"
      ? notice("bad", lead + sentence(fault.error))
      : notice("bad", sentence(`${fault.sensor}: ${fault.error}`)),
  );
  if (instrument.head?.startsWith("not_")) {
    const lack = instrument.head.replace("_", " ");
    found.push(notice("warn", `The head is ${lack}: see More, Sensor head`));
  }
  if (status.orientation_in_doubt) {
    found.push(notice("bad", flagWords("orientation_in_doubt")));
  }
  if (task?.running) {
    found.push(notice("warn", sentence(`${task.name}: ${task.progress}`)));
  }
  return found;
}

/**
 * A bubble runs to the high side, away from the lean of the axis. Up is towards the target, and the
 * sensor turns with the alidade, so in face two the observer sees it from the other side.
 * @param {Live} live
 */
function showBubble({ status: { level }, v_deg }) {
  const side = v_deg !== null && v_deg > 180 ? -1 : 1;
  const { along_arcsec: along, across_arcsec: across } = level;
  const known = along !== null && across !== null;
  const lean = known ? Math.hypot(along, across) : 0;
  const state = lean > RIM_ARCSEC ? "off" : lean > RING_ARCSEC ? "out" : "in";
  byId("vial").dataset.level = known ? state : "unknown";
  byId("lean").textContent = known ? showSmallAngle(lean, 0) : "No level";
  if (known) {
    const scale = side / Math.max(RIM_ARCSEC, lean);
    byId("bubble").style.setProperty("--x", String(-across * scale));
    byId("bubble").style.setProperty("--y", String(along * scale));
  }
}

export function startDials() {
  onLive((live) => {
    byId("job").textContent = `${live.device} · ${live.status.job}`;
    byId("hz").textContent = showAngle(live.hz_deg);
    byId("v").textContent = showAngle(live.v_deg);
    const old = live.hz_deg !== null && live.angles_age_s > OLD_S;
    byId("dials").classList.toggle("old", old);
    byId("age").textContent = old ? `Read ${Math.round(live.angles_age_s)} s ago` : "";
    showBubble(live);
    update(byId("badges"), badges(live));
    update(byId("alerts"), alerts(live));
  });
}
