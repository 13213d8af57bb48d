// Tries to straighten all the track, and lists the moves that would make the map better.

import { pickOf, piecesOf } from "./atlas.js";
import { runAs } from "./changes.js";
import { button, hint, html } from "./dom.js";
import { entry } from "./list-panels.js";
import { effect } from "./side-effects.js";

/** @import {Atlas, Piece} from "./atlas.js" */
/** @import {Canvas} from "./canvas.js" */
/** @import {TrackPick} from "./types.js" */

/** Track between two junctions that is shorter than this, in station spacings, may be a kink by itself. */
const SHORT = 3;

/**
 * The moves that helped when they were last tried. They are tried first after a change.
 * @type {Set<string>}
 */
const helped = new Set();

/** @param {TrackPick} move */
function keyOf({ from, to, ring }) {
  return JSON.stringify([from, to, ring]);
}

/**
 * Track, each with the way that it might run instead. The more corners it has, the sooner it comes.
 * @param {Atlas} atlas
 * @returns {TrackPick[]}
 */
function moves(atlas) {
  /**
   * @param {Piece[]} pieces in a row
   * @param {boolean} ring
   */
  function over(pieces, ring) {
    const [first, last] = [pieces[0], pieces.at(-1)];
    if (!first || !last) return [];
    const move = { ...pickOf(first), to: pickOf(last).to, ring, nth: 0 };
    return [{ move, rank: helped.has(keyOf(move)) ? Infinity : pieces.length }];
  }
  const all = atlas.ways.map(piecesOf).flatMap((pieces) => {
    const [only] = pieces;
    if (only && pieces.length === 1) return only.length < SHORT ? over(pieces, !only.first.ring) : [];
    const steps = pieces.slice(2).flatMap((last, i) => over(pieces.slice(i, i + 3), last.first.ring));
    return [...over(pieces, false), ...over(pieces, true), ...steps];
  });
  return [...new Map(all.sort((a, b) => b.rank - a.rank || 0).map(({ move }) => [keyOf(move), move])).values()];
}

/** @param {Canvas} canvas */
export function kinksPanel(canvas) {
  const { editor } = canvas;
  const { atlas } = editor;
  const list = html("ul", { className: "rm-list" });
  const status = html("p", { className: "rm-hint", role: "status" });

  async function tryAll() {
    const all = moves(atlas);
    const was = atlas.data.figures;
    for (const [i, move] of all.entries()) {
      status.textContent = `Trying ${i + 1} of ${all.length}…`;
      const trial = await editor.trials.of(runAs(atlas, move, move.ring), () => list.isConnected);
      if (!trial) return;
      const is = trial.figures;
      helped.delete(keyOf(move));
      if (!is || trial.refusal || is.corners >= was.corners) continue;
      helped.add(keyOf(move));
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
  return [hint("Each of these moves saves corners, and leaves the names their size."), list, status];
}
