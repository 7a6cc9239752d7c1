// The job's newest points, each of which can be corrected or withdrawn.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { ask, command } from "./device.js";
import { CODE, optional, TARGET_HEIGHT, text } from "./fields.js";
import { action, Form, Outcome } from "./form.js";
import { afterTyping } from "./names.js";
import { notice, remarks, showFields } from "./reply.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

const PAGE = 20;
const MOST = 200;

/** @implements {View} */
export class PointsView {
  #search = new Form([{ ...text("match", "Find by the start of a name"), wide: true }]);
  #list = el("ul", { class: "points" });
  #note = el("p", { class: "hint" });
  #more = el("button", { type: "button", hidden: true }, "Show more");
  #browsing = el(
    "div",
    { class: "flow" },
    this.#search.element,
    this.#list,
    this.#note,
    this.#more,
  );
  #editing = el("div", { class: "flow" });
  #outcome = new Outcome();
  #limit = PAGE;
  element = el("section", {}, this.#outcome.element, this.#browsing, this.#editing);

  constructor() {
    afterTyping(this.#search.element, () => this.refresh());
    this.#more.addEventListener("click", () => {
      this.#limit = Math.min(MOST, 2 * this.#limit);
      void this.refresh();
    });
  }

  async refresh() {
    const match = this.#search.input("match").value.trim();
    const listed = await ask("points", { limit: this.#limit, match: match || undefined });
    if (!listed?.ok || match !== this.#search.input("match").value.trim()) {
      return;
    }
    this.#list.replaceChildren(
      ...listed.points.map((/** @type {Fields} */ found) => this.#row(found)),
    );
    this.#more.hidden = !listed.more_points || this.#limit === MOST;
    const none = match
      ? `No stored point starts with ${match}.`
      : "Nothing has been measured in this job yet.";
    const cut = listed.more_points && this.#more.hidden ? "Find the others by name." : "";
    this.#note.textContent = listed.points.length === 0 ? none : cut;
  }

  /** @param {Fields} found */
  #row(found) {
    const { point, code, easting, northing, height, flags } = found;
    const place = `E ${fixed(easting)}  N ${fixed(northing)}  H ${fixed(height)}`;
    const button = el(
      "button",
      { type: "button" },
      el("strong", {}, point),
      el("span", {}, code ?? ""),
      el(
        "span",
        { class: flags.length > 0 ? "badge warn" : "" },
        flags.length > 0 ? "Flagged" : "",
      ),
      el("small", {}, place),
    );
    button.addEventListener("click", () => this.#open(found));
    return el("li", {}, button);
  }

  /** @param {Fields} found */
  #open(found) {
    const { point, code = "", target_height, easting, northing, height } = found;
    const measured = target_height != null;
    const form = new Form([text("name", "Name"), CODE, ...(measured ? [TARGET_HEIGHT] : [])]);
    form.fill({ name: point, code, target_height: String(target_height) });
    const back = el("button", { type: "button" }, "Back to the list");
    back.addEventListener("click", () => this.#close());
    const title = el("h2", { tabindex: "-1" }, `Point ${point}`);
    this.#outcome.clear();
    this.#browsing.hidden = true;
    this.#editing.replaceChildren(
      title,
      ...remarks(found),
      ...showFields({ easting, northing, height }),
      form.endWith(action("Correct", () => this.#correct(found, form), "primary")),
      this.#withdrawal(found),
      back,
    );
    title.focus();
  }

  /**
   * Folded away, since a withdrawal is final.
   * @param {Fields} found
   */
  #withdrawal({ point, seq }) {
    const form = new Form([{ ...optional(text("reason", "Reason")), wide: true }]);
    const withdraw = async () =>
      this.#report(await form.send("withdraw", { seq }), `Withdrew ${point}`);
    const button = action(`Withdraw ${point} for good`, withdraw, "danger");
    return el("details", {}, el("summary", {}, "Withdraw…"), form.endWith(button));
  }

  /**
   * Sends only what differs: the list's target height is rounded.
   * @param {Fields} found
   * @param {Form} form
   */
  async #correct(found, form) {
    const typed = form.read();
    if (!typed) {
      return;
    }
    /** @type {Fields} */
    const before = { ...found, name: found.point, code: found.code ?? "" };
    const changes = Object.entries({ code: "", ...typed }).filter(
      ([name, now]) => now !== before[name],
    );
    if (changes.length === 0) {
      return this.#outcome.show({}, () => [notice("warn", "Nothing has been changed")]);
    }
    const reply = await command("correct", { seq: found.seq, ...Object.fromEntries(changes) });
    this.#report(reply, `Corrected ${typed.name}`);
  }

  /**
   * @param {Fields | null} reply
   * @param {string} done
   */
  #report(reply, done) {
    if (!reply?.ok) {
      return this.#outcome.show(reply, remarks);
    }
    this.#close();
    const {
      points = null,
      setups = null,
      largest_shift = null,
      largest_height_shift = null,
    } = reply;
    const moved = {
      points_redone: points,
      setups_redone: setups || null,
      largest_shift,
      largest_height_shift,
    };
    this.#outcome.show(reply, () => [
      notice("good", done),
      ...remarks(reply),
      ...showFields(moved),
    ]);
  }

  #close() {
    this.#editing.replaceChildren();
    this.#browsing.hidden = false;
    void this.refresh();
  }
}
