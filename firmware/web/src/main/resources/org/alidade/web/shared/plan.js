/**
 * The plan view, in grid coordinates with north up. Leaflet handles panning and zooming; points and
 * marks are drawn on a canvas each, so that a moving prism does not redraw the points.
 */

import "./leaflet/leaflet.js";
import { el, oncePerFrame } from "./dom.js";
import { Furniture } from "./plan/furniture.js";
import { Marks } from "./plan/marks.js";
import { Points } from "./plan/points.js";
import { Sheet, View } from "./plan/view.js";

/** @typedef {import("./plan/view.js").Position} Position */
/** @typedef {import("./plan/points.js").Point} Point */
/** @typedef {import("./plan/marks.js").Mark} Mark */
/** @typedef {import("./plan/marks.js").Line} Line */
/** @typedef {Position & { mark?: Mark, point?: Point }} Pick a place, and what stands there */

/**
 * @typedef {object} PlanOptions
 * @property {string} [label] for screen readers
 * @property {string} [empty] shown while there is nothing to draw
 * @property {(pick: Pick) => unknown} [onPick] a click or tap, or Enter for the middle of the view
 * @property {(mark: Mark, done: boolean) => unknown} [onDrag] a draggable mark at its new place
 */

const REACH_PX = 18;
const MARGIN_PX = 56;
/** A lone point is shown with this many grid units around it. */
const LEAST_SPAN = 20;

/**
 * @param {{ vertices: Position[] }[]} lines of a job, as a server sends them
 * @returns {Line[]}
 */
export function segments(lines) {
  return lines.flatMap(({ vertices }) =>
    vertices.slice(1).map((to, i) => /** @type {Line} */ ({ from: vertices[i], to, kind: "outline" })),
  );
}

export class Plan {
  #map;
  #options;
  #furniture;
  #points = new Points();
  #marks = new Marks();
  #pointSheet = new Sheet();
  #markSheet = new Sheet();
  #signs = { east: 1, north: 1 };
  #pointsChanged = true;
  /** @type {Point[]} */
  #named = [];
  /** The view keeps everything in sight until the user moves it. */
  #following = true;
  #fitted = false;
  #fitting = false;
  /** @type {string | undefined} */
  #selected;
  #redraw = oncePerFrame(() => this.#draw());

  /**
   * @param {HTMLElement} element needs a height from the page
   * @param {PlanOptions} options
   */
  constructor(element, options = {}) {
    this.#options = options;
    const label = `${options.label ?? "Plan"}. Arrow keys pan, plus and minus zoom, Enter picks`;
    const ground = el("div", { class: "plan-ground", role: "application", "aria-label": label });
    ground.append(this.#pointSheet.canvas, this.#markSheet.canvas);
    element.classList.add("plan");
    element.replaceChildren(ground);
    this.#map = L.map(ground, {
      crs: L.CRS.Simple,
      center: [0, 0],
      zoom: 2,
      minZoom: -16,
      maxZoom: 14,
      zoomSnap: 0,
      zoomAnimation: false,
      zoomControl: false,
      attributionControl: false,
      boxZoom: false,
      trackResize: false,
    });
    this.#furniture = new Furniture(element, options.empty ?? "No points yet", {
      zoom: (steps) => this.#map.setZoom(this.#map.getZoom() + steps),
      fit: () => this.fit(),
      toggle: (code) => {
        code.hidden = !code.hidden;
        this.#changed();
      },
    });
    this.#watchView(ground);
    this.#watchPointer(ground);
  }

  /**
   * Names the unit, and says whether coordinates grow to the west or the south.
   * @param {{ unit?: string, westing?: boolean, southing?: boolean }} grid
   */
  setGrid({ unit = "m", westing = false, southing = false }) {
    const signs = { east: westing ? -1 : 1, north: southing ? -1 : 1 };
    if (signs.east !== this.#signs.east || signs.north !== this.#signs.north) {
      this.#signs = signs;
      this.fit();
    }
    this.#furniture.unit = unit;
    this.#changed();
  }

  /** @param {Iterable<Point>} points in place of all others */
  setPoints(points) {
    this.#points.clear();
    this.putPoints(points);
  }

  /** @param {Iterable<Point>} points to add, or to replace those of the same id */
  putPoints(points) {
    for (const point of points) {
      this.#points.put(point);
    }
    this.#changed();
  }

  /** @param {string} id */
  removePoint(id) {
    this.#points.remove(id);
    this.#changed();
  }

  /** @param {Mark[]} marks stations, prisms and the like, in place of all others */
  setMarks(marks) {
    this.#marks.marks = marks;
    this.#redraw();
  }

  /** @param {Line[]} lines in place of all others */
  setLines(lines) {
    this.#marks.lines = lines;
    this.#redraw();
  }

  /** @param {string | undefined} id of the point or mark to ring */
  select(id) {
    this.#selected = id;
    this.#redraw();
  }

  /** Shows everything, and goes on doing so as more arrives. */
  fit() {
    this.#following = true;
    this.#fitted = false;
    this.#redraw();
  }

  /** @param {Position} position to put in the middle */
  centre({ easting, northing }) {
    const { east, north } = this.#signs;
    this.#map.setView([north * northing, east * easting], this.#map.getZoom(), { animate: false });
  }

  /** @param {Position} position @returns pixels from the plan's top left corner */
  pixel({ easting, northing }) {
    const view = this.#view();
    return { x: view.x(easting), y: view.y(northing) };
  }

  #view() {
    const size = this.#map.getSize();
    const corner = this.#map.containerPointToLatLng([0, 0]);
    const scale = 2 ** this.#map.getZoom();
    const { east, north } = this.#signs;
    const origin = { easting: east * corner.lng, northing: north * corner.lat };
    return new View(size.x, size.y, origin, east * scale, -north * scale);
  }

  #changed() {
    this.#pointsChanged = true;
    this.#redraw();
  }

  /** @param {HTMLElement} ground */
  #watchView(ground) {
    this.#map.on("move zoom", () => {
      this.#following &&= this.#fitting;
      this.#changed();
    });
    new ResizeObserver(() => {
      this.#fitting = true;
      this.#map.invalidateSize();
      this.#fitting = false;
      this.#fitted = false;
      this.#changed();
    }).observe(ground);
  }

  /** @param {HTMLElement} ground */
  #watchPointer(ground) {
    const at = (/** @type {MouseEvent} */ event) => this.#map.mouseEventToContainerPoint(event);
    let start = L.point(0, 0);
    const drag = (/** @type {PointerEvent} */ event, /** @type {boolean} */ done) => {
      const { x, y } = at(event);
      const held = this.#marks.held;
      if (held && (this.#marks.moved ||= at(event).distanceTo(start) > 3)) {
        this.#marks.held = { ...held, ...this.#view().position(x, y) };
        this.#options.onDrag?.(this.#marks.held, done);
        this.#redraw();
      }
    };
    ground.addEventListener("pointerdown", (event) => {
      start = at(event);
      this.#marks.moved = false;
      this.#marks.held = this.#marks.nearest(this.#view(), start, REACH_PX, true);
      if (this.#marks.held) {
        this.#map.dragging.disable();
        ground.setPointerCapture(event.pointerId);
      }
    });
    ground.addEventListener("pointermove", (event) => {
      drag(event, false);
      const { x, y } = at(event);
      const mark = this.#marks.nearest(this.#view(), { x, y }, REACH_PX);
      ground.dataset.over = mark?.draggable ? "draggable" : (mark?.kind ?? "");
      this.#furniture.showPosition(this.#view().position(x, y));
    });
    ground.addEventListener("pointerleave", () => this.#furniture.showPosition(undefined));
    ground.addEventListener("pointerup", (event) => drag(event, true));
    ground.addEventListener("lostpointercapture", () => {
      this.#marks.release();
      this.#map.dragging.enable();
      this.#redraw();
    });
    this.#map.on("click", (event) => this.#marks.moved || this.#pick(event.containerPoint));
    ground.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        this.#pick(this.#map.getSize().divideBy(2), Infinity);
      }
    });
  }

  /** @param {{ x: number, y: number }} pixel */
  #pick(pixel, reach = REACH_PX) {
    const view = this.#view();
    this.#options.onPick?.({
      ...view.position(pixel.x, pixel.y),
      mark: this.#marks.nearest(view, pixel, reach),
      point: this.#points.nearest(view, pixel, reach),
    });
  }

  /** Moves the view only when something has left it, so that it does not creep with each shot. */
  #follow() {
    const corners = [...this.#points.corners(), ...this.#marks.placed()];
    const view = this.#view();
    const inSight = corners.every((p) => view.holds(view.x(p.easting), view.y(p.northing), -12));
    if (corners.length === 0 || view.width === 0 || view.height === 0 || (this.#fitted && inSight)) {
      return;
    }
    const { east, north } = this.#signs;
    const box = L.latLngBounds(corners.map((p) => [north * p.northing, east * p.easting]));
    const room = (/** @type {number} */ pixels, /** @type {number} */ span) =>
      Math.max(pixels - 2 * MARGIN_PX, pixels / 2) / Math.max(span, LEAST_SPAN);
    const scale = Math.min(
      room(view.width, box.getEast() - box.getWest()),
      room(view.height, box.getNorth() - box.getSouth()),
    );
    this.#fitting = true;
    this.#map.setView(box.getCenter(), Math.log2(scale), { animate: false });
    this.#fitting = false;
    this.#fitted = true;
  }

  #draw() {
    if (this.#following && !this.#marks.held) {
      this.#follow();
    }
    const view = this.#view();
    if (view.width === 0 || view.height === 0) {
      return;
    }
    if (this.#pointsChanged) {
      this.#pointsChanged = false;
      this.#named = this.#points.draw(this.#pointSheet.begin(view), view);
      this.#furniture.showScale(view);
      this.#furniture.showCodes(this.#points.codes());
    }
    const id = this.#selected;
    const selected = this.#marks.placed().find((mark) => mark.id === id) ?? this.#points.get(id);
    this.#marks.draw(this.#markSheet.begin(view), view, selected, this.#named);
    this.#furniture.showEmpty(this.#points.size + this.#marks.placed().length === 0);
  }
}
