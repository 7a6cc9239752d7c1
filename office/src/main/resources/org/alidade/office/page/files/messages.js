/** The types of what the office sends; see docs/office.md and docs/mqtt.md. */

/** @typedef {{ easting: number, northing: number, height: number | null }} Coordinates */
/** @typedef {{ job: string, crs: string, unit: string }} Header */
/** @typedef {Header & { id: number, device: string, points: number }} Job */
/** @typedef {Header & Coordinates & { device: string, age_s: number }} Track */
/** @typedef {Coordinates & { point: string, code: string }} Given */
/** @typedef {Given & { id: number, job: number, store: string, seq: number, time: string, sigma: Coordinates, setup: number, flags: string[] }} Point */
/** @typedef {Header & { store: string, seq: number, time: string, flags?: string[] }} Stamp */
/** @template T @typedef {{ kind: string, state: string, record: Stamp & T }} Stored */

/**
 * @typedef {object} Status
 * @property {string} [job]
 * @property {string} [store]
 * @property {number | null} [setup]
 * @property {number | null} [battery]
 * @property {{ along_arcsec: number | null, across_arcsec: number | null } | null} [level]
 * @property {{ name?: string, connected?: boolean }} [instrument]
 * @property {{ faults?: { sensor: string, error: string }[] }} [sensors]
 * @property {{ name: string, running: boolean, progress?: string, error?: string }} [task]
 * @property {boolean} [orientation_in_doubt]
 * @property {boolean} [clock_unsynchronised]
 */

/**
 * @typedef {object} Device
 * @property {string} id
 * @property {boolean} online
 * @property {number | null} age_s
 * @property {number} backlog
 * @property {{ store: string, missing: number, complete: boolean, words: string }[]} stores
 * @property {string[]} warnings
 * @property {Status} [status]
 */

/**
 * @typedef {object} Overview
 * @property {boolean} connected
 * @property {string} [problem]
 * @property {Device[]} devices
 * @property {Job[]} jobs
 * @property {(Header & { id: number, device: string, kind: string, count: number, refusal?: string })[]} waiting
 * @property {{ count: number, newest: { received: string, topic: string, reason: string }[] }} set_aside
 */

/** @typedef {Coordinates & { station: string, method: string, instrument_height: number, refraction: number, backsights?: Given[] }} Setup */

/**
 * @typedef {object} Displacement
 * @property {number} cycle
 * @property {string} point
 * @property {string} role
 * @property {string} state
 * @property {string} message
 * @property {boolean} alarm
 * @property {number} threshold
 * @property {number} [length]
 * @property {Coordinates} [displacement]
 * @property {Coordinates} [sigma]
 * @property {Coordinates} [position]
 */

/**
 * @typedef {object} JobDetails
 * @property {number} id
 * @property {string} [grid]
 * @property {string} [warning]
 * @property {boolean} [westing]
 * @property {boolean} [southing]
 * @property {Stored<Setup>[]} setups
 * @property {Stored<{ cycle: number, alarm: boolean, error?: string | null }>[]} cycles
 * @property {Stored<Displacement>[]} displacements
 * @property {Given[]} control
 * @property {Given[]} design
 */

/** @typedef {{ points: Point[], removed: { id: number }[], jobs: { id: number }[] }} Change */

export {};
