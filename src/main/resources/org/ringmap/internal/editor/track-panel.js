// What can be done with the track that is picked.

import { pickOf, piecesOf, signedLength } from "./atlas.js";
import { holding, movePiece, orderLines, release, runAs, shareRing } from "./changes.js";
import { button, choice, field, hint, html, lineChip, part, row, section } from "./dom.js";
import { degrees, least, rounded, TURN, turn } from "./geometry.js";
import { trackService } from "./service-panel.js";
import { effect } from "./side-effects.js";

/** @import {Atlas, Piece} from "./atlas.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Change, TrackPick} from "./types.js" */

/** Counts the forecasts, each of which needs an id. */
let effects = 0;

/**
 * A change to the picked piece, as it is when the change is sent.
 * @param {Editor} editor
 * @param {TrackPick} pick
 * @param {(atlas: Atlas, piece: Piece) => Change} change
 */
export function changePiece(editor, pick, change) {
  return editor.change((atlas) => {
    const piece = atlas.resolve(pick)?.piece;
    if (!piece) throw new Error("that track is gone.");
    return change(atlas, piece);
  });
}

/**
 * Turning makes a ring a spoke, or a spoke a ring. Straightening carries it on to the next junction or end either way.
 * @param {Editor} editor
 * @param {TrackPick} pick
 */
export function trackActions(editor, pick) {
  const { atlas } = editor;
  const found = atlas.resolve(pick);
  const ring = found?.piece.first.ring ?? pick.ring;
  const way = atlas.ways.find(
    (each) =>
      [pick.from, pick.to].every((id) => each.stops.some((stop) => stop.id === id)) &&
      each.strokes.some((stroke) => stroke.step.track === found?.piece.first.step.track),
  );
  const whole = way ? { ...pick, line: way.line, from: way.stops[0]?.id ?? "", to: way.stops.at(-1)?.id ?? "" } : pick;
  const bent = (way ? piecesOf(way) : (found?.pieces ?? [])).length > 1;
  const tracks = new Set(found?.way.strokes.map((stroke) => stroke.step.track));
  const held = (ring ? ["radius", "share"] : ["angle"]).flatMap((key) =>
    holding(atlas, found?.piece.first.group ?? -1, key),
  );
  const pins = atlas.data.decisions.filter(
    (decision) => held.includes(decision) || decision.tracks.some((track) => tracks.has(track)),
  );
  async function straighten() {
    // The piece has grown, and what is done next should be done to all of it.
    if ((await editor.change((now) => runAs(now, whole, ring))) && editor.picked === pick) {
      editor.picked = { ...whole, ring, nth: 1 };
      editor.tell("picked");
    }
  }
  return {
    ring,
    reach: `${atlas.station(whole.from).name} to ${atlas.station(whole.to).name}`,
    turn: () => editor.change((now) => runAs(now, pick, !ring)),
    straighten: bent ? straighten : null,
    turned: () => runAs(atlas, pick, !ring),
    straightened: () => runAs(atlas, whole, ring),
    release: pins.length > 0 ? () => editor.change(() => ({ label: "Release a pin", edits: release(pins) })) : null,
  };
}

/**
 * Writes under a button what a press would do, once that has been tried.
 * @param {Editor} editor
 * @param {HTMLButtonElement} control
 * @param {Change} change
 */
function foretold(editor, control, change) {
  const words = html("small", { id: `rm-effect-${++effects}`, className: "rm-effect" }, "…");
  control.ariaLabel = control.textContent;
  control.setAttribute("aria-describedby", words.id);
  control.append(words);
  editor.trials
    .of(change, () => control.isConnected)
    .then((trial) => {
      const kind = trial?.refusal?.kind;
      words.textContent = trial?.figures ? effect(editor.atlas.data.figures, trial.figures) : "";
      if (kind === "impossible") words.textContent = "cannot be drawn";
      if (kind === "idle") words.textContent = "changes nothing";
      words.classList.toggle("rm-worse", kind === "worse" || kind === "impossible");
    });
  return control;
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 */
function actionButtons(editor, pick) {
  const actions = trackActions(editor, pick);
  const [kind, other] = actions.ring ? ["ring", "spoke"] : ["spoke", "ring"];
  return [
    actions.straighten &&
      foretold(
        editor,
        button("Straighten", actions.straighten, { title: `One ${kind} from ${actions.reach}. Key: S` }),
        actions.straightened(),
      ),
    foretold(editor, button(`Turn into a ${other}`, actions.turn, { name: "turn", title: "Key: T" }), actions.turned()),
    actions.release && button("Release", actions.release, { title: "Takes back the pins on this track. Key: Delete" }),
  ].filter((each) => each !== null);
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 * @param {PointerEvent} event
 */
export function showTrackMenu(editor, pick, event) {
  const menu = part("menu");
  menu.replaceChildren(...actionButtons(editor, pick));
  const box = part("map").getBoundingClientRect();
  menu.style.left = `${Math.max(box.left + 4, Math.min(box.right - menu.offsetWidth - 4, event.clientX - menu.offsetWidth / 2))}px`;
  menu.style.top = `${event.clientY + (event.clientY > box.bottom - 80 ? -60 : 20)}px`;
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 */
export function trackPanel(editor, pick) {
  const { atlas } = editor;
  const found = atlas.resolve(pick);
  if (!found) return [];
  const { piece, pieces } = found;
  const { ring } = piece.first;
  const stations = atlas.data.stations
    .filter((station) => station.lines?.includes(pick.line) || station.id === pick.from || station.id === pick.to)
    .map((station) => /** @type {[string, string]} */ ([station.id, station.name]))
    .sort((a, b) => a[1].localeCompare(b[1]));
  /** @param {Partial<TrackPick>} end */
  const reach = (end) => editor.pick(editor.exists({ ...pick, ...end }) ? { ...pick, ...end, nth: 0 } : pick);
  /** @type {[string, string, boolean, number][]} */
  const ways = [
    ["Clockwise", "clockwise", true, 1],
    ["Anticlockwise", "anticlockwise", true, -1],
    ["Outward", "outward", false, 1],
    ["Inward", "inward", false, -1],
  ];
  const wayButtons = ways.map(([text, way, round, sense]) =>
    button(text, () => editor.change((now) => runAs(now, pick, round, way)), {
      ariaPressed: String(pieces.length === 1 && round === ring && sense * signedLength(piece.first) > 0),
    }),
  );
  return [
    html("h2", {}, pieces.length > 1 ? "Track" : ring ? "Ring" : "Spoke"),
    choice("From", pick.from, stations, (from) => reach({ from })),
    choice("To", pick.to, stations, (to) => reach({ to })),
    row(...actionButtons(editor, pick)),
    section("All of it runs", html("div", { className: "rm-pairs" }, ...wayButtons)),
    position(editor, pick, piece),
    order(editor, pick, piece),
    trackService(editor, pick),
  ];
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 * @param {Piece} piece
 */
function position(editor, pick, piece) {
  if (!piece.first.ring) {
    /** @param {string} text */
    const set = (text) =>
      changePiece(editor, pick, (atlas, now) => movePiece(atlas, now, turn(now.value, (Number(text) * TURN) / 360)));
    return section(
      "Its spoke",
      field("Degrees from north", String(degrees(piece.value)), set, { type: "number", step: "any", required: true }),
    );
  }
  /** @param {string} text */
  const set = (text) => changePiece(editor, pick, (atlas, now) => movePiece(atlas, now, Number(text) - now.value));
  const share = () =>
    editor.sendOn({
      prompt: "Click the ring that this one is to join.",
      take(other) {
        if (other?.kind !== "track" || !other.ring) return false;
        changePiece(editor, pick, (atlas, now) => shareRing(atlas, now, atlas.resolve(other)?.piece ?? now));
        return true;
      },
    });
  return section(
    "Its ring",
    row(
      field("Radius", String(rounded(piece.value)), set, { type: "number", step: "any", min: "0.5", required: true }),
      button("Share a ring with…", share),
    ),
  );
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 * @param {Piece} piece
 */
function order(editor, pick, piece) {
  const { atlas } = editor;
  const { track, forward } = piece.first.step;
  const lines = atlas
    .track(track)
    .lines.filter((id) => piece.way.strokes.every((stroke) => atlas.track(stroke.step.track).lines.includes(id)));
  if (!forward) lines.reverse();
  const chips = lines.flatMap((id, i) => {
    const swapped = lines.with(i, lines[i + 1] ?? id).toSpliced(i + 1, 1, id);
    const swap = button("⇄", () => editor.change((now) => orderLines(now, pick, swapped)), {
      name: `swap ${i}`,
      className: "rm-swap",
      ariaLabel: `Swap ${atlas.line(id).label} with the next`,
    });
    return [lineChip(atlas.line(id), () => editor.pick({ kind: "line", id })), i + 1 < lines.length && swap];
  });
  return section(
    "Lines",
    row(...chips),
    lines.length > 1 && hint(`From left to right, going towards ${atlas.station(pick.to).name}.`),
  );
}

/**
 * The pieces of track that leave a station, and the station that each reaches next.
 * @param {Atlas} atlas
 * @param {string} id
 */
export function tracksFrom(atlas, id) {
  return atlas.ways.flatMap((way) =>
    way.stops.flatMap((stop, i) =>
      [way.stops[i - 1], way.stops[i + 1]].flatMap((next) => {
        if (stop.id !== id || !next) return [];
        const stroke = next.after > stop.after ? stop.after : stop.after - 1;
        const piece = least(
          piecesOf(way).filter((each) => each.start <= stroke),
          (each) => -each.start,
        );
        return piece ? [{ next: next.id, pick: pickOf(piece) }] : [];
      }),
    ),
  );
}
