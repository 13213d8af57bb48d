// The editor's keys. Those that pan and zoom are the viewer's.

import { decisionsOf, moveJoint, movePiece, release, slideStop } from "./changes.js";
import { html, part } from "./dom.js";
import { apart, toPage, toPolar, TURN, turn } from "./geometry.js";
import { ask } from "./messages.js";
import { save } from "./saving.js";
import { changePiece, trackActions } from "./track-panel.js";

/** @import {Editor} from "./editor.js" */
/** @import {Point} from "../export/html/viewer.js" */

/** One press of an arrow, in station spacings and in radians. Shift makes it five times as much. */
const STEP = 0.25;
const STEP_ANGLE = TURN / 360;

/** @type {Record<string, Point>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const KEYS = [
  ["/", "Find a station or a line"],
  ["Arrows", "Move what is picked, or else the view. Up and down move a ring out and in; left and right turn a spoke"],
  ["Shift+Arrows", "The same in larger steps"],
  ["T, S", "Turn, or straighten, the track that is picked"],
  ["Delete", "Release its pins"],
  ["Enter", "Go to the panel"],
  ["Esc", "Let go of a drag, or of what is picked"],
  ["+, −, 0", "Zoom in, zoom out, show all"],
  ["G", "Show the real geography"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
  ["Ctrl+S", "Save"],
];

export function showKeys() {
  const rows = KEYS.map(([key, does]) => html("tr", {}, html("th", {}, key), html("td", {}, does)));
  ask("Keys", [html("table", {}, ...rows)], [["Close", () => {}]]);
}

/**
 * @param {Editor} editor
 * @param {Point} arrow
 * @param {number} steps
 */
function nudge(editor, arrow, steps) {
  const { picked } = editor;
  if (picked?.kind === "track") {
    changePiece(editor, picked, (atlas, piece) =>
      movePiece(atlas, piece, (arrow.x - arrow.y) * steps * (piece.first.ring ? STEP : STEP_ANGLE)),
    );
  } else if (picked?.kind === "station") {
    editor.change((atlas) => {
      const { id, at, plain } = atlas.station(picked.id);
      const unit = { x: 0, y: 0, scale: 1 };
      const { x, y } = toPage(unit, at);
      const far = 2 * STEP * steps;
      const to = toPolar(unit, { x: x + far * arrow.x, y: y + far * arrow.y });
      const [outward, round] = [to[0] - at[0], turn(at[1], to[1])];
      if (!plain) {
        const ring = Math.abs(outward) > Math.abs(round) * at[0];
        return moveJoint(atlas, id, ring, ring ? outward : round);
      }
      const slid = atlas.alongTrack(atlas.station(id), to);
      const piece = atlas.pieceAt(atlas.station(id));
      // Across its track, a stop takes the track along, as in a drag.
      if (piece && far > Math.SQRT2 * apart(at, slid))
        return movePiece(atlas, piece, piece.first.ring ? outward : round);
      return slideStop(atlas, id, slid);
    });
  }
}

/**
 * @param {Editor} editor
 * @param {() => void} toggleGeography
 */
export function attachKeyboard(editor, toggleGeography) {
  /**
   * @param {KeyboardEvent} event
   * @returns {(() => unknown) | null | undefined}
   */
  function action(event) {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const typing = event.target instanceof Element && event.target.matches("input:not([type=checkbox]), select");
    const { picked, atlas } = editor;
    if (event.ctrlKey || event.metaKey) {
      if (key === "s") {
        return () => {
          // Leaving a field commits what was typed in it.
          if (typing) part("map").focus();
          save(editor);
        };
      }
      // A field has its own undo only while it holds text that is not committed.
      const { target } = event;
      const uncommitted = typing && target instanceof HTMLInputElement && target.value !== target.defaultValue;
      if (uncommitted || (key !== "z" && key !== "y")) return null;
      return () => editor.send(key === "y" || event.shiftKey ? "redo" : "undo");
    }
    if (key === "Escape") {
      return () => {
        const { target } = event;
        if (!typing) return editor.pick(null);
        if (target instanceof HTMLInputElement) target.value = target.defaultValue;
        part("map").focus();
      };
    }
    if (typing || event.altKey) return null;
    const arrow = ARROWS[key];
    if (event.target === part("map") && picked && picked.kind !== "line" && arrow) {
      return () => (event.repeat && editor.waiting > 0) || nudge(editor, arrow, event.shiftKey ? 5 : 1);
    }
    const track = picked?.kind === "track" ? trackActions(editor, picked) : null;
    const placed = picked?.kind === "station" ? decisionsOf(atlas, "places", picked.id) : [];
    const free =
      placed.length > 0
        ? () => editor.change(() => ({ label: "Release a pin", edits: release(placed) }))
        : track?.release;
    const toPanel = () => part("panel").querySelector("input, select, button");
    return {
      "/": () => part("search").focus(),
      "?": showKeys,
      g: toggleGeography,
      t: track?.turn,
      s: track?.straighten,
      Delete: free,
      Backspace: free,
      Enter: event.target === part("map") ? () => /** @type {HTMLElement | null} */ (toPanel())?.focus() : null,
    }[key];
  }

  document.addEventListener(
    "keydown",
    (event) => {
      const act = part("dialog").hasAttribute("open") ? null : action(event);
      if (!act) return;
      event.preventDefault();
      act();
    },
    { capture: true },
  );
}
