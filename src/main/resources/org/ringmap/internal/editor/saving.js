// Saving, exporting, and the work that an earlier editor left unsaved.

import { hint, html } from "./dom.js";
import { ask, say } from "./messages.js";
import { download } from "./server.js";

/** @import {Editor} from "./editor.js" */
/** @import {Offer} from "./messages.js" */

/** @typedef {"mine" | "disk"} Winner */

const FORMATS = { svg: "SVG", pdf: "PDF", png: "PNG", html: "Web page" };

/**
 * @param {Editor} editor
 * @param {Winner} [winner] of any conflicts with the job on disk
 */
export async function save(editor, winner) {
  const answer = await editor.send("save", () => ({ winner }));
  if (answer?.conflicts) {
    askWhose(answer.conflicts, (side) => save(editor, side));
  } else if (answer?.published) {
    const saved = `The job is saved, and its map is in ${answer.published}`;
    say(answer.notices.length > 0 ? "note" : "notice", [...answer.notices, saved].join(" "));
  }
}

/**
 * @param {string[]} conflicts
 * @param {(winner: Winner) => unknown} settle
 * @param {() => unknown} [dismissed]
 */
function askWhose(conflicts, settle, dismissed) {
  ask(
    "The job was changed on disk too",
    [
      html("ul", {}, ...conflicts.map((conflict) => html("li", { dir: "auto" }, conflict))),
      hint("All other changes on both sides are kept. The version that you do not choose is kept as a file."),
    ],
    [
      ["Keep my values", () => settle("mine")],
      ["Take those on disk", () => settle("disk")],
      ["Cancel", () => dismissed?.()],
    ],
    dismissed,
  );
}

/**
 * Nothing can be changed until this is answered, so it comes back if it is closed.
 * @param {Editor} editor
 */
export function offerUnsavedWork(editor) {
  const again = () => offerUnsavedWork(editor);
  /**
   * @param {"restore" | "discard"} name
   * @param {Winner} [winner]
   */
  async function answer(name, winner) {
    const conflicts = (await editor.send(name, () => ({ winner })))?.conflicts;
    if (conflicts) askWhose(conflicts, (side) => answer(name, side), again);
    else again();
  }
  if (!editor.answer.offering) return;
  ask(
    "There is unsaved work",
    [hint("The editor ended before the last changes to this map were saved.")],
    [
      ["Restore it", () => answer("restore")],
      ["Set it aside", () => answer("discard")],
    ],
    again,
  );
}

/**
 * The file shows all that was asked for before it.
 * @param {Editor} editor
 */
export function offerExport(editor) {
  /** @type {Offer[]} */
  const offers = Object.entries(FORMATS).map(([extension, name]) => [
    name,
    () => editor.inTurn(() => download(editor.atlas.data.name, extension)),
  ]);
  ask("Export", [hint("Downloads the map as it is here, without saving.")], [...offers, ["Cancel", () => {}]]);
}
