/** What the office draws on the plan besides points: stations, control, sights and prisms. */

import { oncePerFrame } from "/shared/dom.js";
import { Plan } from "/shared/plan.js";
import { Linework } from "./linework.js";
import { siteKey } from "./site.js";

/** @import { Line, Mark } from "/shared/plan.js" */
/** @import { Device, Given, JobDetails, Point, Track } from "./messages.js" */
/** @import { Site } from "./site.js" */

const RECENT_SIGHTS = 12;
/** More given points than this are drawn as dots, since marks are redrawn whenever a prism moves. */
const MOST_MARKS = 500;
const PRISM_FADES_MS = 3000;
const PRISM_GOES_MS = 10_000;

export class Drawing {
  #element;
  #plan;
  /** @type {Site | undefined} */
  #site;
  /** @type {Device[]} */
  #devices = [];
  /** @type {(Track & { heard: number })[]} */
  #tracks = [];
  /** @type {number[]} */
  #recent = [];
  /** @type {string[]} */
  #dots = [];
  /** @type {number | undefined} */
  #selected;
  #redraw = oncePerFrame(() => this.#draw());
  #linework = new Linework(() => this.#redraw());

  /** @param {HTMLElement} element @param {(id: number) => void} onPick gets NaN for bare ground */
  constructor(element, onPick) {
    this.#element = element;
    this.#plan = new Plan(element, {
      empty: "Points appear here as they are measured",
      onPick: ({ point }) => onPick(Number(point?.id)),
    });
    setInterval(() => this.#tracks.length > 0 && this.#redraw(), 1000);
  }

  /** @param {Site} site @param {boolean} elsewhere than the last, so that the view must move */
  show(site, elsewhere) {
    this.#site = site;
    this.#linework.show(site);
    this.#recent = [];
    this.#plan.setPoints([]);
    if (elsewhere) {
      this.#plan.fit();
    }
    this.#redraw();
  }

  /** @param {Point[]} put @param {number[]} removed */
  points(put, removed) {
    this.#plan.putPoints(
      put.map(({ id, point, code, easting, northing, flags }) => ({ id: `${id}`, name: point, code, easting, northing, flagged: flags.length > 0 })),
    );
    this.#linework.refresh();
    removed.forEach((id) => this.#plan.removePoint(`${id}`));
    const ids = new Set([...this.#recent, ...put.slice(-RECENT_SIGHTS).map(({ id }) => id)]);
    this.#recent = [...ids].sort((a, b) => a - b).slice(-RECENT_SIGHTS);
    this.#redraw();
  }

  /** @param {Site} site */
  details({ jobs, details }) {
    this.#plan.setGrid({ unit: jobs[0].unit, westing: details[0].westing, southing: details[0].southing });
    this.#dots.forEach((id) => this.#plan.removePoint(id));
    const dots = details.flatMap((job) =>
      /** @type {const} */ (["control", "design"])
        .filter((kind) => job[kind].length > MOST_MARKS)
        .flatMap((kind) => job[kind].map((at) => ({ ...mark(kind, at), code: `(${kind})` }))),
    );
    this.#dots = dots.map(({ id }) => id);
    this.#plan.putPoints(dots);
    this.#redraw();
  }

  /** @param {Device[]} devices */
  devices(devices) {
    this.#devices = devices;
    this.#redraw();
  }

  /** @param {Track[]} tracks */
  tracks(tracks) {
    this.#tracks = tracks.map((track) => ({ ...track, heard: performance.now() - track.age_s * 1000 }));
    this.#redraw();
  }

  /** @param {number | undefined} id @param {boolean} reveal moves the view to it if it is out of sight */
  select(id, reveal) {
    this.#selected = id;
    this.#plan.select(id === undefined ? undefined : `${id}`);
    const point = this.#site?.points.get(id ?? NaN);
    if (point && reveal) {
      const { x, y } = this.#plan.pixel(point);
      if (x < 0 || y < 0 || x > this.#element.clientWidth || y > this.#element.clientHeight) {
        this.#plan.centre(point);
      }
    }
    this.#redraw();
  }

  #draw() {
    const site = this.#site;
    /** Later marks take the place of earlier ones of the same name. @type {Map<string, Mark>} */
    const marks = new Map();
    /** @type {Line[]} */
    const lines = [...this.#linework.segments];
    this.#tracks = this.#tracks.filter(({ heard }) => performance.now() - heard < PRISM_GOES_MS);
    if (!site) {
      return;
    }
    site.details.flatMap(knownMarks).forEach((one) => marks.set(one.id, one));
    for (const id of new Set([...this.#recent, this.#selected ?? NaN])) {
      const to = site.points.get(id);
      const from = to && site.setup(to.job, to.store, to.setup);
      if (from) {
        lines.push({ from, to, kind: "sight" });
      }
    }
    for (const job of site.jobs) {
      const status = this.#devices.find(({ id }) => id === job.device)?.status;
      const from = site.setup(job.id, status?.store, status?.setup);
      if (from) {
        const station = mark("station", { ...from, point: from.station });
        marks.set(station.id, station);
        from.backsights?.forEach((to) => lines.push({ from, to, kind: "backsight" }));
      }
      const to = this.#tracks.find((track) => track.device === job.device && siteKey(track) === siteKey(job));
      if (to) {
        const faded = performance.now() - to.heard > PRISM_FADES_MS;
        marks.set(`prism ${job.id}`, { ...to, id: `prism ${job.id}`, kind: "prism", name: job.device, faded });
        if (from && !faded) {
          lines.push({ from, to, kind: "beam" });
        }
      }
    }
    this.#plan.setMarks([...marks.values()]);
    this.#plan.setLines(lines);
  }
}

/**
 * @param {Mark["kind"]} kind
 * @param {Omit<Given, "code">} at
 * @returns {Mark}
 */
function mark(kind, { point, easting, northing }) {
  return { id: `${kind === "design" ? kind : "mark"} ${point}`, kind, name: point, easting, northing };
}

/** @param {JobDetails} job @returns {Mark[]} */
function knownMarks({ setups, control, design, displacements }) {
  const few = (/** @type {Given[]} */ given) => (given.length > MOST_MARKS ? [] : given);
  const known = [...setups.flatMap(({ record }) => record.backsights ?? []), ...few(control)];
  return [
    ...few(design).map((at) => mark("design", at)),
    ...known.map((at) => mark("control", at)),
    ...displacements.flatMap(({ record: { point, position, alarm, role } }) => {
      const at = position ?? known.find((one) => one.point === point);
      return at ? mark(alarm ? "alarm" : role === "reference" ? "control" : "target", { ...at, point }) : [];
    }),
    ...setups.map(({ record }) => ({ ...mark("station", { ...record, point: record.station }), faded: true })),
  ];
}
