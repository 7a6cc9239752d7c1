// The link to the device: its live state, and commands that are carried out once or not at all.
import { byId, setText } from "/shared/dom.js";
import { LinkError, listen, post } from "/shared/link.js";

/** @typedef {Record<string, any>} Fields of a command or a reply, as in docs/mqtt.md */

/**
 * @typedef {object} Status
 * @property {string} store
 * @property {string} time
 * @property {string} job
 * @property {string} crs
 * @property {string} unit
 * @property {number} seq
 * @property {number} backlog
 * @property {number | null} setup
 * @property {number | null} battery
 * @property {boolean} tracking
 * @property {boolean} orientation_in_doubt
 * @property {{connected: boolean, head: string | null}} instrument
 * @property {{faults: {sensor: string, error: string}[]}} sensors
 * @property {{along_arcsec: number | null, across_arcsec: number | null}} level
 * @property {{name: string, running: boolean, progress: string, error?: string}} [task]
 */

/**
 * @typedef {object} Live
 * @property {string} device
 * @property {Status} status
 * @property {string} [station]
 * @property {boolean} linked
 * @property {number} commands
 * @property {number | null} hz_deg
 * @property {number | null} v_deg
 * @property {number} angles_age_s
 * @property {number | null} tracked_height
 * @property {Fields} [track]
 * @property {number} [track_age_s]
 */

/** The device answers within 2 s, if only to say that it is still working. */
const PATIENCE_MS = 4000;
const RETRY_MS = 400;
/** After this long the telescope may have moved on, and a tap must no longer start anything. */
const FRESH_MS = 3000;
/** The device refuses a command of this time, unless it has already answered its id. */
const LONG_AGO = "1970-01-01T00:00:00.000Z";

/** @type {Live | undefined} */
export let live;
/** @type {((live: Live) => void)[]} */
const watchers = [];
let underWay = 0;

/** @param {(live: Live) => void} watcher */
export function onLive(watcher) {
  watchers.push(watcher);
}

/** @param {() => void} onOpen */
export function startDevice(onOpen) {
  /** @param {Live} message */
  const heard = (message) => {
    live = message;
    watchers.forEach((watcher) => watcher(message));
  };
  listen("/events", { live: heard }, { peer: "the device", onOpen });
}

/** Whether a command may be sent now. */
export const isReady = () => document.body.dataset.link === "live" && underWay === 0;

/** `crypto.randomUUID` is only there under HTTPS. */
const newId = () => `panel-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;

/**
 * Looks something up; null if the device is busy or out of reach.
 * @param {string} op
 * @param {Fields} fields
 * @returns {Promise<Fields | null>}
 */
export async function ask(op, fields) {
  const reply = await post("/query", { id: "query", op, ...fields }, PATIENCE_MS).catch(() => null);
  return reply?.pending ? null : reply;
}

/**
 * Sends a command, and goes on asking under one id until its fate is known.
 * @param {string} op
 * @param {Fields} fields
 * @returns {Promise<Fields>}
 */
export async function command(op, fields = {}) {
  document.body.classList.toggle("busy", ++underWay > 0);
  try {
    const reply = await settle({ id: newId(), op, ...fields });
    return reply.error?.startsWith("stale: its time")
      ? {
          ok: false,
          error:
            "That tap did not reach the device in time, so nothing was done. Aim and tap again",
        }
      : reply;
  } finally {
    document.body.classList.toggle("busy", --underWay > 0);
    setText(byId("waiting"), "");
  }
}

/**
 * @param {Fields} message
 * @returns {Promise<Fields>}
 */
async function settle(message) {
  const tapped = Date.now();
  const deviceTime = live?.status.time;
  for (;;) {
    const time = Date.now() - tapped < FRESH_MS ? deviceTime : LONG_AGO;
    try {
      const reply = await post("/command", { ...message, time }, PATIENCE_MS);
      if (!reply.pending) {
        return reply;
      }
      setText(byId("waiting"), "The device is working on it. Hold the aim");
    } catch (error) {
      if (error instanceof LinkError && error.status >= 400 && error.status < 500) {
        return { ok: false, error: error.message };
      }
      setText(byId("waiting"), "No answer yet. Hold the aim: nothing will be done twice");
      await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
  }
}
