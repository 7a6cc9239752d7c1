// Stake-out: choose a goal, walk the pole in by the arrow, store the peg.
import { el } from "/shared/dom.js";
import { fixed } from "/shared/format.js";
import { Arrow } from "./arrow.js";
import { ask, command, live } from "./device.js";
import * as f from "./fields.js";
import { action, Form, Outcome } from "./form.js";
import { showStored } from "./measure.js";
import { remarks, showFields } from "./reply.js";
import { nameAfter } from "./typed.js";
import { preference, showAngle, units } from "./units.js";

/** @typedef {import("./device.js").Fields} Fields */
/** @typedef {import("./panel.js").View} View */

/** A tracked position that is older than this is no longer where the pole is. */
const LOST_S = 2;

const GOAL = [
  f.choice("_goal", "Stake", {
    point: "A point of the job",
    typed: "Typed coordinates",
    line: "Chainage and offset on a line",
    arc: "The same on an arc, by radius",
    through: "The same on an arc, through a point",
  }),
  ...f.when("_goal", ["point", "typed"], f.point("point", "Design point")),
  f.TARGET_HEIGHT,
  ...f.when("_goal", ["typed"], ...f.COORDINATES),
  ...f.when("_goal", ["line", "arc", "through"], f.point("from", "From"), f.point("to", "To")),
  ...f.when("_goal", ["arc"], f.length("radius", "Radius, + bends right")),
  ...f.when("_goal", ["through"], f.point("through", "Through")),
  ...f.when(
    "_goal",
    ["line", "arc", "through"],
    f.length("chainage", "Chainage"),
    f.optional(f.length("offset", "Offset, + right")),
    f.optional(f.length("start_chainage", "Start chainage")),
    f.optional(f.length("height", "Design height")),
  ),
];

/** @implements {View} */
export class StakeView {
  #goal = new Form(GOAL);
  #pole = new Form([f.TARGET_HEIGHT]);
  #peg = new Form([f.text("point", "Store as"), f.CODE]);
  #arrow = new Arrow();
  #outcome = new Outcome();
  #title = el("h2");
  #readings = el("div", { class: "outcome" });
  #fromPole = preference("seen-from") === "pole";
  #flip = el("button", { type: "button" });
  #track = action("Track", () => this.#toggleTracking());
  /** @type {{stake: Fields, at: number, setup?: number | null} | null} */
  #checked = null;
  #design = "";
  /** @type {Fields | null} */
  #aim = null;

  constructor() {
    this.#flip.addEventListener("click", () => {
      this.#fromPole = !this.#fromPole;
      preference("seen-from", this.#fromPole ? "pole" : "instrument");
      this.tick();
    });
    this.#pole.element.addEventListener("change", () => this.#changeHeight());
    this.#pole.element.append(this.#flip);
    this.first = el(
      "div",
      { class: "flow" },
      el("h2", {}, "What is to be staked?"),
      this.#goal.endWith(action("Stake out", () => this.#begin(), "primary")),
    );
    this.second = el(
      "div",
      { class: "flow", hidden: true },
      this.#title,
      this.#arrow.element,
      el(
        "div",
        { class: "pair" },
        this.#track,
        action("Check pole", () => this.#check(), "primary"),
      ),
      this.#pole.element,
      this.#peg.endWith(action("Store peg", () => this.#store(), "primary")),
      this.#readings,
      action("Stake something else", () => this.#end()),
    );
    this.element = el("section", {}, this.#outcome.element, this.first, this.second);
  }

  /** The goal lives on the device, so the pole holder's phone shows the observer's. */
  async refresh() {
    const goal = await ask("stake_show", {});
    if (goal) {
      this.#showGoal(goal.ok ? goal : null);
    }
  }

  tick() {
    this.#flip.textContent = this.#fromPole ? "Seen from the pole" : "Seen from the instrument";
    this.#track.textContent = live?.status.tracking ? "Stop tracking" : "Track";
    const fromPole = this.#fromPole;
    if (live?.status.tracking) {
      const stake = live.track?.stake ?? null;
      const old = (live.track_age_s ?? Infinity) > LOST_S;
      const pole = `${fixed(live.tracked_height)} ${units.length}`;
      const caption = old ? "No prism in sight" : `Tracking, target height ${pole}`;
      this.#arrow.show(stake, { fromPole, old, caption });
    } else if (this.#checked && this.#checked.setup === live?.status.setup) {
      const caption = `As checked ${Math.round((performance.now() - this.#checked.at) / 1000)} s ago`;
      this.#arrow.show(this.#checked.stake, { fromPole, old: false, caption });
    } else {
      this.#arrow.show(null, { fromPole, old: false, caption: this.#wayToAim() });
    }
  }

  /** Before there is a shot, the line and the distance to send the pole out on. */
  #wayToAim() {
    if (!this.#aim || live?.hz_deg == null) {
      return "Aim at the pole, then check or track";
    }
    const faceTwo = Number(live.v_deg) > 180 ? 180 : 0;
    const turn = ((this.#aim.hz_deg + faceTwo - live.hz_deg + 540) % 360) - 180;
    const way = `${turn < 0 ? "left" : "right"} ${showAngle(Math.abs(turn))}`;
    return `Turn ${way}, and send the pole out ${fixed(this.#aim.level_distance)} ${units.length}`;
  }

  async #begin() {
    const reply = await this.#goal.send("stake");
    this.#outcome.show(reply, (refused) => (refused.ok ? [] : remarks(refused)));
    if (reply?.ok) {
      this.#design = "";
      this.#showGoal(reply);
      await this.#changeHeight();
    }
  }

  async #check() {
    const reply = await this.#pole.send("stake_check");
    this.#checked = reply?.ok
      ? { stake: reply.stake, at: performance.now(), setup: live?.status.setup }
      : null;
    this.#outcome.show(reply, remarks);
    this.tick();
  }

  async #toggleTracking() {
    this.#checked = null;
    const reply = live?.status.tracking ? await command("stop") : await this.#pole.send("track");
    this.#outcome.show(reply, remarks);
  }

  /** Cut and fill depend on it, so nothing that was worked out with the old one may stay. */
  async #changeHeight() {
    this.#checked = null;
    if (live?.status.tracking) {
      this.#outcome.show(await this.#pole.send("track"), remarks);
    }
  }

  async #store() {
    const pole = this.#pole.read();
    const reply = pole && (await this.#peg.send("stake_store", pole));
    if (!reply?.ok) {
      return this.#outcome.show(reply, remarks);
    }
    const next = this.#goal.input("_goal").value === "point" ? nameAfter(this.#design) : "";
    this.#goal.fill({ point: next, target_height: this.#pole.input("target_height").value });
    this.#peg.fill({ point: nameAfter(reply.point) });
    await this.#end();
    const off = showFields({ staked_minus_design: reply.staked.differences });
    this.#outcome.show(reply, () => [...showStored(reply), ...off]);
  }

  async #end() {
    this.#outcome.show(await command("stake_end"), remarks);
    await this.refresh();
  }

  /** @param {Fields | null} goal */
  #showGoal(goal) {
    this.first.hidden = goal !== null;
    this.second.hidden = goal === null;
    if (goal && goal.design.name !== this.#design) {
      this.#checked = null;
      this.#pole.fill({ target_height: String(goal.target_height) });
    }
    this.#aim = goal;
    this.#design = goal?.design.name ?? "";
    if (goal) {
      const { hz_deg, v_deg, level_distance, slope_distance } = goal;
      this.#title.textContent = `Staking ${this.#design}`;
      this.#readings.replaceChildren(
        ...remarks(goal),
        ...showFields({ set: { hz_deg, v_deg }, level_distance, slope_distance }),
      );
    }
    this.tick();
  }
}
