// Asks the server what a change would do, without making it. The trials go one at a time, between the commands.

import { tryOut } from "./server.js";

/** @import {Editor} from "./editor.js" */
/** @import {Change, Trial} from "./types.js" */

export class Trials {
  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    /** @type {Map<string, Trial>} */
    this.known = new Map();
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();
    editor.on("map", () => this.known.clear());
  }

  /**
   * @param {Change} change to the map as it is now
   * @param {() => boolean} wanted asked when its turn comes
   * @returns {Promise<Trial | null>} null if it is no longer wanted, or the map has changed
   */
  of(change, wanted) {
    const { editor, known } = this;
    const { atlas } = editor;
    const key = JSON.stringify([change.keys, change.edits]);
    const trial = this.queue.then(async () => {
      for (;;) {
        await editor.queue;
        if (editor.atlas !== atlas || !wanted()) return null;
        if (known.has(key)) return known.get(key) ?? null;
        const before = editor.queue;
        const answer = await tryOut({ ...change, revision: editor.answer.revision });
        // A command ends the trial that it meets.
        if (editor.queue === before) known.set(key, answer);
      }
    });
    this.queue = trial;
    return trial;
  }
}
