// Starts the page, and shows the view that the address names.
import { byId } from "/shared/dom.js";
import { live, onLive, startDevice } from "./device.js";
import { startDials } from "./dials.js";
import { MeasureView } from "./measure.js";
import { MORE } from "./more.js";
import { PointsView } from "./points.js";
import { SetupView } from "./setup.js";
import { StakeView } from "./stake.js";
import { chooseAngleUnit, units } from "./units.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {() => unknown} [refresh] when it is shown, and whenever the device has done something
 * @property {() => void} [tick] with each live message
 */

/** @type {Map<string, () => View>} */
const MAKERS = new Map([
  ["measure", () => new MeasureView()],
  ["setup", () => new SetupView()],
  ["stake", () => new StakeView()],
  ["points", () => new PointsView()],
  ...MORE,
]);

/** Kept, so that what was typed outlasts a look at another view. @type {Map<string, View>} */
const views = new Map();
/** @type {View | undefined} */
let shown;
let job = "";
let doings = "";

function show() {
  if (!live) {
    return;
  }
  if (!MAKERS.has(location.hash.slice(1))) {
    history.replaceState(null, "", live.station ? "#measure" : "#setup");
  }
  const place = location.hash.slice(1);
  shown = views.get(place) ?? /** @type {() => View} */ (MAKERS.get(place))();
  views.set(place, shown);
  byId("view").replaceChildren(shown.element);
  for (const tab of byId("tabs").querySelectorAll("a")) {
    tab.ariaCurrent = tab.hash === `#${place.split("/")[0]}` ? "page" : null;
  }
  shown.refresh?.();
}

onLive(({ status, commands }) => {
  const jobNow = JSON.stringify([status.store, status.job, status.crs, status.unit]);
  const doingsNow = JSON.stringify([status.seq, status.setup, status.task, commands]);
  if (jobNow !== job) {
    job = jobNow;
    units.length = status.unit;
    // What was typed in one unit must never be sent in another.
    views.clear();
    show();
  } else if (doingsNow !== doings) {
    shown?.refresh?.();
  }
  doings = doingsNow;
  shown?.tick?.();
});

const angles = byId("angles", HTMLSelectElement);
angles.value = units.angle;
angles.addEventListener("change", () => {
  chooseAngleUnit(angles.value);
  // Likewise; but this view holds no angle, and a name that was typed ahead should stay.
  [...views.keys()].filter((place) => place !== "measure").forEach((place) => views.delete(place));
  show();
});
addEventListener("hashchange", () => {
  show();
  scrollTo(0, 0);
});
startDials();
// After a break, look again whatever the counts say: the firmware may have restarted.
startDevice(() => (doings = ""));
