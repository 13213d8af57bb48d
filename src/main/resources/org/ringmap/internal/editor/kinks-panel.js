// Tries to straighten all the track, and lists the moves that would make the map better.

import { pickOf, piecesOf } from "./atlas.js";
import { runAs } from "./changes.js";
import { button, hint, html } from "./dom.js";
import { entry } from "./list-panels.js";
import { savings } from "./server.js";
import { effect } from "./side-effects.js";

/** @import {Atlas, Piece} from "./atlas.js" */
/** @import {Canvas} from "./canvas.js" */
/** @import {TrackPick} from "./types.js" */

/** @typedef {{pick: TrackPick, zigzag: boolean}} Move */

/** So many moves are shaped in one request, so that leaving the tab soon ends the work. */
const BATCH = 16;

/** @param {TrackPick} move */
function keyOf({ from, to, ring }) {
  return JSON.stringify([from, to, ring]);
}

/**
 * All track between two junctions and each step within it, with the ways that it might run instead.
 * @param {Atlas} atlas
 * @returns {Move[]}
 */
function moves(atlas) {
  /**
   * @param {Piece[]} pieces in a row
   * @param {boolean} ring
   */
  function over(pieces, ring) {
    const [first, last] = [pieces[0], pieces.at(-1)];
    const already = pieces.every((piece) => piece.first.ring === ring);
    if (!first || !last || already) return [];
    return [
      {
        pick: { ...pickOf(first), to: pickOf(last).to, ring, nth: 0 },
        zigzag: pieces.length > 2,
      },
    ];
  }
  const all = atlas.ways.map(piecesOf).flatMap((pieces) => {
    const steps = pieces.slice(2).flatMap((last, i) => over(pieces.slice(i, i + 3), last.first.ring));
    return [...over(pieces, false), ...over(pieces, true), ...steps];
  });
  return [...new Map(all.map((move) => [keyOf(move.pick), move])).values()];
}

/**
 * The moves that are worth the time that a drawing takes: those whose shape has fewer corners, the best first, and then
 * the zigzags, which may save some once the track round them has changed too.
 * @param {Move[]} all
 * @param {number} revision
 * @param {() => boolean} wanted
 */
async function promising(all, revision, wanted) {
  const found = [];
  for (let from = 0; from < all.length && wanted(); from += BATCH) {
    const batch = all.slice(from, from + BATCH);
    const saved = await savings(
      batch.map(({ pick }) => pick),
      revision,
    );
    found.push(...batch.map((move, i) => ({ ...move, corners: saved[i] ?? 0 })));
  }
  return found
    .filter(({ corners, zigzag }) => corners > 0 || (zigzag && corners === 0))
    .sort((a, b) => b.corners - a.corners)
    .map(({ pick }) => pick);
}

/** @param {Canvas} canvas */
export function kinksPanel(canvas) {
  const { editor } = canvas;
  const { atlas } = editor;
  const list = html("ul", { className: "rm-list" });
  const status = html("p", { className: "rm-hint", role: "status" });

  async function tryAll() {
    status.textContent = "Looking for kinks…";
    await editor.queue;
    const all = await promising(moves(atlas), editor.answer.revision, () => list.isConnected);
    const was = atlas.data.figures;
    for (const [i, move] of all.entries()) {
      status.textContent = `Trying ${i + 1} of ${all.length}…`;
      const trial = await editor.trials.of(runAs(atlas, move, move.ring), () => list.isConnected);
      if (!trial) return;
      const is = trial.figures;
      if (!is || trial.refusal || is.corners >= was.corners) continue;
      const reach = `${atlas.station(move.from).name} to ${atlas.station(move.to).name}`;
      const show = () => canvas.focus([move.from, move.to]);
      const go = () => {
        editor.pick(move);
        show();
      };
      const make = () => {
        show();
        editor.change((now) => runAs(now, move, move.ring));
      };
      const text = `${reach} as one ${move.ring ? "ring" : "spoke"}: ${effect(was, is)}`;
      list.append(entry(keyOf(move), text, go, button("Straighten", make, { name: `make ${keyOf(move)}` })));
    }
    status.textContent = list.hasChildNodes() ? "That is all." : "No single move saves a corner at no cost.";
  }

  tryAll();
  return [hint("Each of these moves saves corners, and leaves the names about their size."), list, status];
}
