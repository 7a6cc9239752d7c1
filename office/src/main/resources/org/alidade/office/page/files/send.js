/** Sending control and design points: read, shown, confirmed, and then answered by the device. */

import { byId, el, fill } from "/shared/dom.js";
import { count, fixed } from "/shared/format.js";
import { address, post } from "/shared/link.js";
import { notice, offer, plural, reason } from "./parts.js";

/** @import { Given, Header, Overview } from "./messages.js" */
/** @typedef {Header & { confirm: string, count: number, notes: string[], points: Given[] }} Preview */
/** @typedef {{ content: Blob, parameters: Record<string, string> }} Order */

const MAX_BYTES = 16 << 20;
const PATIENCE_MS = 600_000;

/** @param {string | undefined} refusal a device's */
const plain = (refusal) => refusal?.replace('"replace":true', "Ticking Replace");

export class Sender {
  #device = byId("send-device", HTMLSelectElement);
  #pasted = byId("pasted", HTMLTextAreaElement);
  #file = byId("file", HTMLInputElement);
  #result = byId("send-result");
  /** Counts changes to the form, after any of which a preview no longer holds. */
  #edits = 0;
  #waiting = "";
  /** Says that points were kept, which holds only while some wait. @type {Element | undefined} */
  #kept;

  constructor() {
    const form = byId("send-form");
    this.#pasted.addEventListener("input", () => (this.#file.value = ""));
    this.#file.addEventListener("input", () => (this.#pasted.value = ""));
    form.addEventListener("input", () => this.#reset());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#check().catch((failure) => this.#say(notice(reason(failure), "bad")));
    });
    this.#reset();
  }

  /** @param {Overview} overview */
  show({ devices, waiting }) {
    if (this.#waiting !== JSON.stringify(waiting)) {
      this.#waiting = JSON.stringify(waiting);
      fill(byId("waiting"), waiting.map((one) => this.#waitingRow(one)));
      if (waiting.every(({ refusal }) => refusal)) {
        this.#kept?.remove();
      }
    }
    offer(this.#device, devices.map(({ id, online }) => [id, online ? id : `${id} (offline)`]));
  }

  /** @param {Overview["waiting"][number]} waiting */
  #waitingRow({ id, device, job, kind, count: total, refusal }) {
    const what = `${count(total)} ${kind} ${plural(total, "point")} for ${job}`;
    const onclick = () => post("/api/discard", { id }).catch((failure) => this.#say(notice(reason(failure), "bad")));
    const words = refusal ? notice(`${device} refused ${what}: ${plain(refusal)}`, "bad") : notice(`Waiting for ${device}: ${what}.`, "warn");
    return el("div", { class: "row spread" }, words, el("button", { type: "button", onclick }, "Discard"));
  }

  #reset() {
    this.#edits++;
    fill(this.#result, el("p", { class: "empty" }, "Check shows the points as they were read. Nothing is sent until you confirm."));
  }

  /** @param {...(Element | Element[] | false)} parts */
  #say(...parts) {
    fill(this.#result, ...parts).firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  async #check() {
    const edits = this.#edits;
    const file = this.#file.files?.[0];
    const content = file ?? new Blob([this.#pasted.value]);
    if (content.size === 0 || content.size > MAX_BYTES) {
      throw new Error(content.size === 0 ? "Paste a table, or choose a file that holds one." : "The limit is 16 MiB. Send it in parts.");
    }
    const chosen = (/** @type {string} */ id) => byId(id, HTMLSelectElement).value;
    const parameters = {
      device: this.#device.value,
      name: file?.name ?? "Table",
      kind: chosen("kind"),
      wait: "true",
      order: chosen("order"),
      unit: chosen("unit"),
      encoding: byId("encoding", HTMLInputElement).value,
      replace: String(byId("replace", HTMLInputElement).checked),
    };
    const answer = await post(address("/api/control", parameters), content);
    if (!answer.ok) {
      throw new Error(answer.error);
    }
    if (edits === this.#edits) {
      this.#preview(answer, { content, parameters: { ...parameters, confirm: answer.confirm } });
    }
  }

  /** @param {Preview} preview @param {Order} order */
  #preview({ job, crs, unit, count: total, notes, points }, order) {
    const { kind, device, replace } = order.parameters;
    const what = `${count(total)} ${kind} ${plural(total, "point")}`;
    const onclick = () => this.#send(order, what).catch((failure) => this.#say(notice(`${reason(failure)}. The points may have arrived.`, "bad")));
    const row = (/** @type {Given} */ at) =>
      el("tr", {}, el("td", {}, at.point), [at.easting, at.northing, at.height].map((value) => el("td", { class: "number" }, fixed(value, 4))), el("td", {}, at.code));
    const heads = ["Easting", "Northing", "Height"].map((head) => el("th", { class: "number" }, head));
    this.#say(
      el("p", { class: "words" }, "For job ", el("strong", {}, job), `, in ${crs} and ${unit}.`, points.length < total && ` These are the first ${points.length}.`),
      notes.map((note) => notice(note, "warn")),
      replace === "true" && notice("Whatever rests on a replaced point is computed again.", "warn"),
      el("div", { class: "scroll", tabindex: 0 }, el("table", {}, el("thead", {}, el("tr", {}, el("th", {}, "Point"), heads, el("th", {}, "Code"))), el("tbody", {}, points.map(row)))),
      el("button", { class: "primary", onclick }, `Send ${what} to ${device}`),
    );
  }

  /** @param {Order} order @param {string} what */
  async #send({ content, parameters }, what) {
    const { device } = parameters;
    this.#say(notice(`Waiting for ${device}…`));
    /** @type {{ ok: boolean, error?: string, sent?: number, waiting?: boolean, reply?: object }} */
    const { ok, error, sent = 0, waiting, reply } = await post(address("/api/control", parameters), content, PATIENCE_MS);
    if (waiting) {
      this.#kept = notice(`The office keeps ${what}, and sends them when ${device} is online with this job open.`, "warn");
      this.#say(this.#kept);
      return;
    }
    this.#say(
      ok ? notice(`${device} has stored ${what}.`, "good") : notice(`${device}: ${plain(error)}`, "bad"),
      !ok && sent > 0 && notice(`It had stored the first ${count(sent)} by then.`, "warn"),
      reply !== undefined && el("details", {}, el("summary", {}, "The whole reply"), el("p", { class: "mono small words" }, JSON.stringify(reply, null, 2))),
    );
  }
}
