// Says why a change was not made, and offers the ways on.

import { release } from "./changes.js";
import { say } from "./messages.js";
import { effect } from "./side-effects.js";

/** @import {Editor} from "./editor.js" */
/** @import {Message, Offer} from "./messages.js" */
/** @import {Change, Impossible, Refusal} from "./types.js" */

/**
 * @param {Editor} editor
 * @param {Refusal} refusal
 * @param {Change} wanted
 */
export function explain(editor, refusal, wanted) {
  if (refusal.kind === "idle") {
    say("notice", refusal.reason.trim());
    return;
  }
  /** @type {Offer[]} */
  const anyway = [
    ["Do it anyway", () => editor.change(() => ({ ...wanted, insists: true }))],
    ["Move the rest too", () => editor.change(() => ({ ...wanted, layout: "improved" }))],
  ];
  const message =
    refusal.kind === "worse"
      ? say("error", `That would make the map worse: ${effect(editor.atlas.data.figures, refusal.figures)}.`, anyway)
      : impossible(editor, refusal, wanted);
  offerNearest(editor, wanted, refusal.kind, message);
}

/**
 * Offers to make a wish again without what is in its way.
 * @param {Editor} editor
 * @param {Impossible} refusal
 * @param {Change} wanted
 */
function impossible(editor, { reason, conflict, cycle, circles }, wanted) {
  const { atlas } = editor;
  const rivals = atlas.data.decisions.filter((decision) => conflict !== null && decision.words.includes(conflict));
  /** @type {Offer[]} */
  const offers = [];
  if (rivals.length > 0) {
    const edits = [...(wanted.edits ?? []), ...release(rivals)];
    offers.push(["Release that pin and go on", () => editor.change(() => ({ ...wanted, edits }))]);
  }
  if (circles.length > 0) {
    const rings = atlas.data.circles.filter((id) => !circles.includes(id)).map((id) => atlas.line(id).word);
    offers.push(["Give up the circle", () => editor.change(() => ({ ...wanted, keys: { rings }, insists: true }))]);
  }
  const red = "the red cycle would go round the centre only inward, or only outward, and so could never close";
  const message = say("error", `That cannot be drawn: ${cycle.length > 0 ? red : reason}.`, offers);
  editor.cycle = cycle;
  editor.rivals = rivals;
  editor.tell("picked");
  return message;
}

/**
 * Tries the moves next to one that was refused, while the message stands, and offers the first that fares better.
 * @param {Editor} editor
 * @param {Change} wanted
 * @param {Refusal["kind"]} why
 * @param {Message} message
 */
async function offerNearest(editor, wanted, why, message) {
  const nearby = wanted.nearby?.() ?? [];
  if (nearby.length === 0) return;
  message.add("Looking for the nearest move that works…");
  for (const { words, change } of nearby) {
    const trial = await editor.trials.of(change, message.isShown);
    if (!trial) return;
    const kind = trial.refusal?.kind;
    if (trial.figures && (kind === undefined || (kind === "worse" && why === "impossible"))) {
      const make = () => editor.change(() => ({ ...change, insists: true }));
      return message.add(`The nearest move that works gives ${effect(editor.atlas.data.figures, trial.figures)}.`, [
        words,
        make,
      ]);
    }
  }
  message.add("No move near it works either.");
}
