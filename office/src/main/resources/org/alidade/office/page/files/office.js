/** The office's page: follows the server's events, and hands them to the views. */

import { byId, setText } from "/shared/dom.js";
import { listen } from "/shared/link.js";
import { Detail } from "./detail.js";
import { Devices } from "./devices.js";
import { Downloads } from "./download.js";
import { Drawing } from "./drawing.js";
import { Monitoring } from "./monitoring.js";
import { offer } from "./parts.js";
import { Review } from "./review.js";
import { Sender } from "./send.js";
import { Site, siteKey } from "./site.js";
import { Table } from "./table.js";
import { makeTabs } from "./tabs.js";

/** @import { Job, Overview, Point } from "./messages.js" */

const RETRY_MS = 3000;
const FOLLOW_MS = 500;

const choice = byId("job", HTMLSelectElement);
const drawing = new Drawing(byId("plan"), (id) => select(site?.points.get(id), false));
const table = new Table((id) => select(site?.points.get(id), true).then(() => detail.reveal()));
const detail = new Detail();
const devices = new Devices();
const monitoring = new Monitoring();
const review = new Review();
const downloads = new Downloads();
const sender = new Sender();

/** @type {Overview | undefined} */
let overview;
/** @type {Site | undefined} */
let site;
/** @type {Point | undefined} */
let selected;
/** Whether changes may have been missed, so that the site must be loaded again. */
let outdated = false;
/** The point that the card has yet to show, if none is chosen. @type {Point | undefined} */
let newest;
let failure = "";

/** @param {Point | undefined} point @param {boolean} reveal */
async function select(point, reveal) {
  selected = point;
  table.selected = point?.id;
  table.redraw();
  drawing.select(point?.id, reveal);
  const job = point && site?.job(point.job);
  if (job) {
    await detail.show(point, job);
  } else {
    detail.clear();
    newest = [...(site?.points.values() ?? [])].at(-1);
    followNewest();
  }
}

function followNewest() {
  const job = newest && site?.job(newest.job);
  if (newest && job && !selected && !detail.inUse) {
    detail.show(newest, job, "Latest to arrive. Choose a point to keep it here.");
    newest = undefined;
  }
}

/** @param {Job[]} jobs */
function open(jobs) {
  const elsewhere = !site || siteKey(site.jobs[0]) !== siteKey(jobs[0]);
  site?.close();
  const opened = new Site(jobs, {
    points(put, removed) {
      drawing.points(put, removed);
      review.refresh();
      table.redraw();
      newest = removed.length > 0 ? [...opened.points.values()].at(-1) : put.at(-1);
      if (!newest && !selected) {
        detail.clear();
      }
      const now = selected && opened.points.get(selected.id);
      // With all points put at once, the site was loaded anew, and a withdrawal may have been missed.
      const gone = selected && (removed.includes(selected.id) || put.length === opened.points.size);
      if (selected && (now ? now.seq !== selected.seq : gone)) {
        select(now ?? selected, false);
      }
    },
    details() {
      const [{ grid, warning }] = opened.details;
      setText(byId("grid"), [warning, grid, jobs[0].crs, jobs[0].unit].filter(Boolean).join(" · "));
      drawing.details(opened);
      monitoring.show(opened);
      review.refresh();
    },
    failure(words) {
      opened.close();
      failure = `The job could not be loaded. ${words}. Trying again…`;
      showProblem();
      setTimeout(() => {
        outdated ||= site === opened;
        chooseSite();
      }, RETRY_MS);
    },
  });
  site = opened;
  outdated = false;
  failure = "";
  showProblem();
  drawing.show(site, elsewhere);
  table.show(site, elsewhere);
  downloads.show(jobs, elsewhere);
  review.show(jobs);
  if (elsewhere) {
    monitoring.show(site);
    select(undefined, false);
  }
}

/** Offers the jobs, the newest first, and opens the chosen one unless it is on show. */
function chooseSite() {
  const jobs = [...(overview?.jobs ?? [])].sort((a, b) => b.id - a.id);
  if (jobs.length === 0) {
    // Jobs are never removed, so an office that has lost them has started on another store.
    if (site) {
      location.reload();
    }
    return;
  }
  const sites = new Map(jobs.map((job) => [siteKey(job), jobs.filter((other) => siteKey(other) === siteKey(job))]));
  offer(
    choice,
    [...sites].map(([key, all]) => {
      const [{ job, crs }] = all;
      const namesake = jobs.some((other) => other.job === job && other.crs !== crs);
      return [key, `${job} (${all.map(({ device }) => device).join(", ")}${namesake ? `; ${crs}` : ""})`];
    }),
  );
  choice.disabled = false;
  const wanted = sites.get(choice.value) ?? [];
  if (outdated || !wanted.every(({ id }) => site?.job(id))) {
    open(wanted);
  }
}

function showProblem() {
  setText(byId("problem"), overview?.problem ?? failure);
}

/** @param {Overview} latest */
function showOverview(latest) {
  overview = latest;
  const broker = byId("broker");
  setText(broker, latest.connected ? "Collecting" : "No broker");
  broker.className = `badge live ${latest.connected ? "good" : "bad"}`;
  showProblem();
  chooseSite();
  devices.show(latest);
  drawing.devices(latest.devices);
  sender.show(latest);
}

choice.addEventListener("change", chooseSite);
addEventListener("keydown", ({ key }) => key === "Escape" && select(undefined, false));
setInterval(followNewest, FOLLOW_MS);
makeTabs(() => [monitoring.plot(), review.refresh()]);
listen(
  "/api/events",
  {
    office: showOverview,
    change: (change) => site?.apply(change),
    tracks: ({ tracks }) => drawing.tracks(tracks),
  },
  { peer: "the office", onOpen: () => (outdated = true) },
);
