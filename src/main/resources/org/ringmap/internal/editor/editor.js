// The state of the page: the map, what is picked, and the commands on their way to the server.

import { Atlas } from "./atlas.js";
import { hush, say } from "./messages.js";
import { explain } from "./refusals.js";
import { command } from "./server.js";
import { effect, sideEffects } from "./side-effects.js";
import { Trials } from "./trials.js";

/** @import {Answer, Change, MapData, Picked} from "./types.js" */

/** @typedef {"map" | "answer" | "picked"} Happening */

/**
 * What the next click on the map is for, when it is not to pick something.
 * @typedef {{prompt: string, take: (picked: Picked, at: import("./types.js").Polar) => boolean}} Errand
 */

export class Editor {
  /**
   * @param {Answer} answer
   * @param {MapData} data
   */
  constructor(answer, data) {
    this.answer = answer;
    this.atlas = new Atlas(data);
    /** @type {Picked} */
    this.picked = null;
    /** @type {Errand | null} */
    this.errand = null;
    /**
     * The tracks of a monotone cycle that is being shown.
     * @type {number[]}
     */
    this.cycle = [];
    /**
     * The pins that a refused move would have pushed.
     * @type {import("./types.js").Decision[]}
     */
    this.rivals = [];
    this.waiting = 0;
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();
    this.events = new EventTarget();
    this.trials = new Trials(this);
    this.improving = false;
  }

  /**
   * @param {Happening} happening
   * @param {() => void} listener
   */
  on(happening, listener) {
    this.events.addEventListener(happening, listener);
  }

  /** @param {Happening} happening */
  tell(happening) {
    this.events.dispatchEvent(new Event(happening));
  }

  /** @param {Picked} picked */
  pick(picked) {
    this.picked = picked;
    this.cycle = [];
    this.rivals = [];
    hush();
    this.tell("picked");
  }

  /**
   * It lasts as long as its prompt is shown.
   * @param {Errand} errand
   */
  sendOn(errand) {
    say("note", errand.prompt, [["Cancel", hush]], () => (this.errand = null));
    this.errand = errand;
    this.tell("picked");
  }

  /**
   * Does something after all that was asked for before it.
   * @template T
   * @param {() => Promise<T>} deed
   * @returns {Promise<T | null>} null if it failed, which the user has been told
   */
  inTurn(deed) {
    this.waiting++;
    document.body.ariaBusy = "true";
    const done = this.queue.then(async () => {
      try {
        return await deed();
      } catch (error) {
        say("error", error instanceof Error ? error.message : String(error));
        return null;
      } finally {
        document.body.ariaBusy = String(--this.waiting > 0);
        this.tell("answer");
      }
    });
    this.queue = done;
    return done;
  }

  /**
   * Sends a command in its turn. The request is made only then, from the map that those before it left.
   * @param {string} name
   * @param {(atlas: Atlas) => object} request
   * @returns {Promise<Answer | null>} null if it failed, which the user has been told
   */
  send(name, request = () => ({})) {
    return this.inTurn(async () => {
      hush();
      this.cycle = [];
      this.rivals = [];
      const body = request(this.atlas);
      const answer = await command(name, { ...body, revision: this.answer.revision });
      this.take(answer, name === "change" ? /** @type {Change} */ (body) : null);
      return answer.error ? null : answer;
    });
  }

  /**
   * @param {Answer} answer
   * @param {Change | null} change that it answers, whose side effects the user should hear of
   */
  take(answer, change) {
    this.answer = answer;
    if (answer.map) {
      const before = this.atlas.data;
      this.atlas = new Atlas(answer.map);
      if (!this.exists(this.picked)) this.picked = null;
      this.tell("map");
      if (change) this.tellSideEffects(before, answer.map, (change.layout ?? "kept") !== "kept");
    }
    if (answer.notices.length > 0) say("note", answer.notices.join(" "));
    if (answer.error) say("error", answer.error);
  }

  /**
   * A new warning, or else what the change has done to the rest of the map.
   * @param {MapData} before
   * @param {MapData} after
   * @param {boolean} searched whether the layout is from a search, whose gains and costs are then all told
   */
  tellSideEffects(before, after, searched) {
    /** @type {import("./messages.js").Offer} */
    const undo = ["Undo", () => this.send("undo")];
    const news = after.notes.find(
      (note) => note.kind === "warning" && !before.notes.some(({ text }) => text === note.text),
    );
    const { words, worse } = sideEffects(before.figures, after.figures);
    /** @type {import("./messages.js").Offer[]} */
    const improve = worse ? [["Improve", () => this.improve()]] : [];
    if (searched) say("note", `Now: ${effect(before.figures, after.figures)}. ${news?.text ?? ""}`, [undo]);
    else if (news) say("error", `${news.text} ${words}`, [undo]);
    else if (words) say("notice", words, [undo, ...improve]);
  }

  /** @param {Picked} picked */
  exists(picked) {
    if (picked?.kind === "track") return this.atlas.resolve(picked) !== null;
    return picked !== null && (picked.kind === "line" ? this.atlas.lines : this.atlas.stations).has(picked.id);
  }

  /**
   * @param {(atlas: Atlas) => Change} change
   * @param {(atlas: Atlas) => Change} [fallback] made without a word if the change is refused
   * @returns {Promise<boolean>} whether one of the two was made
   */
  async change(change, fallback) {
    /** @type {Change} */
    let wanted = { label: "" };
    const answer = await this.send("change", (atlas) => (wanted = change(atlas)));
    const refusal = answer?.refusal;
    if (refusal && fallback) return this.change(fallback);
    if (refusal) explain(this, refusal, wanted);
    return answer !== null && !refusal;
  }

  async improve() {
    if (this.improving) return;
    this.improving = true;
    await this.change(() => ({ label: "Improve the layout", layout: "improved" }));
    this.improving = false;
  }
}
