/** The surveyed points, by code: symbols with names when few are in sight, and dots when many. */

import { isPlaced, PAPER, roundStep } from "./view.js";

/** @typedef {import("./view.js").View} View */
/** @typedef {import("./view.js").Position} Position */
/** @typedef {Position & { id: string, name?: string, code?: string | null, flagged?: boolean }} Point */
/** @typedef {{ name: string, colour: string, shape: string, pixel: number, count: number, hidden: boolean }} Code */
/** @typedef {Position & { point: Point, code: Code }} Entry */

const COLOURS = ["#0b62c4", "#c2410c", "#15803d", "#9333b8", "#0e7f8c", "#be185d", "#8a6a00", "#475569"];
/** Shapes tell codes apart where colours cannot. Three and eight give 24 symbols. */
const SHAPES = ["circle", "square", "diamond"];
/** No code has this colour. A flagged point has a ring of it, or is a dot of it. */
const FLAGGED = "#ff0000";
const [FLAGGED_PIXEL] = new Uint32Array(Uint8Array.of(255, 0, 0, 255).buffer);
const MOST_SYMBOLS = 1500;
const MOST_NAMES = 250;

export class Points {
  /** @type {Entry[]} */
  #entries = [];
  /** @type {Map<string, number>} */
  #places = new Map();
  /** @type {Map<string, Code>} */
  #codes = new Map();
  /** @type {Position[] | undefined} */
  #corners;
  #dots = new Dots();

  get size() {
    return this.#entries.length;
  }

  /** Codes keep their symbols. */
  clear() {
    this.#entries = [];
    this.#places.clear();
    this.#codes.forEach((code) => (code.count = 0));
    this.#corners = undefined;
  }

  /** @param {Point} point */
  put(point) {
    this.remove(point.id);
    if (isPlaced(point)) {
      const code = this.#code(point.code ?? "");
      code.count++;
      this.#places.set(point.id, this.#entries.length);
      this.#entries.push({ easting: point.easting, northing: point.northing, point, code });
      this.#corners = undefined;
    }
  }

  /** @param {string} id */
  remove(id) {
    const place = this.#places.get(id);
    if (place !== undefined) {
      const last = this.#entries[this.size - 1];
      this.#entries[place].code.count--;
      this.#entries[place] = last;
      this.#entries.pop();
      this.#places.set(last.point.id, place);
      this.#places.delete(id);
      this.#corners = undefined;
    }
  }

  /** @param {string | undefined} id @returns {Point | undefined} */
  get(id) {
    const place = id === undefined ? undefined : this.#places.get(id);
    return place === undefined ? undefined : this.#entries[place].point;
  }

  codes() {
    return [...this.#codes.values()].filter((code) => code.count > 0);
  }

  /** Two opposite corners of the box around all points, or none. */
  corners() {
    if (!this.#corners) {
      const low = { easting: Infinity, northing: Infinity };
      const high = { easting: -Infinity, northing: -Infinity };
      for (const { easting, northing } of this.#entries) {
        low.easting = Math.min(low.easting, easting);
        low.northing = Math.min(low.northing, northing);
        high.easting = Math.max(high.easting, easting);
        high.northing = Math.max(high.northing, northing);
      }
      this.#corners = [low, high].filter(isPlaced);
    }
    return this.#corners;
  }

  /** @param {View} view @param {{ x: number, y: number }} pixel @param {number} reach */
  nearest(view, pixel, reach) {
    return view.nearest(this.#entries, pixel, reach, (entry) => !entry.code.hidden)?.point;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @returns {Point[]} those in sight, if they are few enough to be named
   */
  draw(pen, view) {
    drawGrid(pen, view);
    const inSight = [];
    for (const entry of this.#entries) {
      const seen = !entry.code.hidden && view.holds(view.x(entry.easting), view.y(entry.northing), 6);
      if (seen && inSight.push(entry) > MOST_SYMBOLS) {
        this.#dots.draw(pen, view, this.#entries);
        return [];
      }
    }
    const named = inSight.length <= MOST_NAMES;
    for (const { easting, northing, code, point } of inSight) {
      drawSymbol(pen, view.x(easting), view.y(northing), code, named);
      if (point.flagged) {
        pen.beginPath();
        pen.arc(view.x(easting), view.y(northing), named ? 8 : 6, 0, 2 * Math.PI);
        Object.assign(pen, { strokeStyle: FLAGGED, lineWidth: 2 });
        pen.stroke();
      }
    }
    return named ? inSight.map((entry) => entry.point) : [];
  }

  /** @param {string} name */
  #code(name) {
    let code = this.#codes.get(name);
    if (!code) {
      const colour = COLOURS[this.#codes.size % COLOURS.length];
      const shape = SHAPES[this.#codes.size % SHAPES.length];
      const bytes = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
      const [pixel] = new Uint32Array(Uint8Array.of(...bytes, 255).buffer);
      code = { name, colour, shape, pixel, count: 0, hidden: false };
      this.#codes.set(name, code);
    }
    return code;
  }
}

/** Sets pixels directly, which costs far less than a call to the canvas for each point. */
class Dots {
  #canvas = document.createElement("canvas");
  #image = new ImageData(1, 1);

  /** @param {CanvasRenderingContext2D} pen @param {View} view @param {Entry[]} entries */
  draw(pen, view, entries) {
    const { width, height } = view;
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      Object.assign(this.#canvas, { width, height });
    }
    const pixels = new Uint32Array(this.#image.data.buffer).fill(0);
    for (const { easting, northing, code, point } of entries) {
      const x = view.x(easting);
      const y = view.y(northing);
      if (!code.hidden && view.holds(x, y, -1)) {
        const middle = (y | 0) * width + (x | 0);
        for (let at = middle - width; at <= middle + width; at += width) {
          pixels[at - 1] = pixels[at] = pixels[at + 1] = point.flagged ? FLAGGED_PIXEL : code.pixel;
        }
      }
    }
    this.#canvas.getContext("2d")?.putImageData(this.#image, 0, 0);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(this.#canvas, 0, 0);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {Code} code
 * @param {boolean} large
 */
function drawSymbol(pen, x, y, code, large) {
  const r = large ? 4 : 3;
  pen.beginPath();
  if (code.shape === "circle") {
    pen.arc(x, y, r, 0, 2 * Math.PI);
  } else if (code.shape === "square") {
    pen.rect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
  } else {
    pen.moveTo(x - 1.3 * r, y);
    pen.lineTo(x, y - 1.3 * r);
    pen.lineTo(x + 1.3 * r, y);
    pen.lineTo(x, y + 1.3 * r);
    pen.closePath();
  }
  if (large) {
    Object.assign(pen, { strokeStyle: PAPER, lineWidth: 2 });
    pen.stroke();
  }
  pen.fillStyle = code.colour;
  pen.fill();
}

/** Grid lines at round coordinates. @param {CanvasRenderingContext2D} pen @param {View} view */
function drawGrid(pen, view) {
  const step = roundStep(200 / view.scale);
  const gap = step * view.scale;
  const first = (/** @type {number} */ value) => Math.round(value / step) * step;
  pen.fillStyle = "#e7e4da";
  for (let x = view.x(first(view.origin.easting)); x < view.width; x += gap) {
    pen.fillRect(Math.floor(x), 0, 1, view.height);
  }
  for (let y = view.y(first(view.origin.northing)); y < view.height; y += gap) {
    pen.fillRect(0, Math.floor(y), view.width, 1);
  }
}
