/** Small pieces that several of the office's views use. */

import { el } from "/shared/dom.js";
import { UNKNOWN } from "/shared/format.js";

const CLOCK = new Intl.DateTimeFormat("sv-SE", { dateStyle: "short", timeStyle: "medium" });

/**
 * A time in the browser's zone, as 2026-05-04 12:15:30.
 * @param {string | number} time
 */
export function clock(time) {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? UNKNOWN : CLOCK.format(date);
}

/** @param {string} name of a flag or a state, as a record spells it */
export const spoken = (name) => String(name).replaceAll("_", " ");

/** Where the browser keeps the unit of angles. */
export const ANGLES = "alidade-office-angles";

export const angleUnit = () => localStorage.getItem(ANGLES) ?? "gon";

/** @param {number} number @param {string} noun */
export const plural = (number, noun) => `${noun}${number === 1 ? "" : "s"}`;

/** @param {unknown} failure */
export const reason = (failure) => (failure instanceof Error ? failure.message : String(failure));

/** @param {string} text @param {"good" | "warn" | "bad" | ""} tone */
export const notice = (text, tone = "") => el("p", { class: `notice words ${tone}` }, text);

/**
 * Gives `parent` these children and leaves those that it has in place, so that a click or the
 * keyboard's focus outlasts an update.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(children);
  [...parent.children].filter((child) => !wanted.has(child)).forEach((child) => child.remove());
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) {
      next = child.nextElementSibling;
    } else {
      parent.insertBefore(child, next);
    }
  }
}

/**
 * Sets a list's choices and keeps the chosen one. A list that is already right is left open.
 * @param {HTMLSelectElement} select
 * @param {[value: string, text: string][]} choices
 */
export function offer(select, choices) {
  const had = [...select.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(had) !== JSON.stringify(choices)) {
    const chosen = select.value;
    select.replaceChildren(
      ...choices.map(([value, text]) => el("option", { value, selected: value === chosen }, text)),
    );
  }
}

/**
 * A function that runs `work`, never twice at once: calls meanwhile become one more run.
 * @param {() => Promise<unknown>} work which handles its own failures
 */
export function oneAtATime(work) {
  let running = false;
  let due = false;
  return async () => {
    due = true;
    while (due && !running) {
      due = false;
      running = true;
      await work().finally(() => (running = false));
    }
  };
}
