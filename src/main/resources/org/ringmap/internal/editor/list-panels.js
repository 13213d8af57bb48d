// The job's decisions, and the report's warnings and doubts. Each entry leads to its place.

import { pickOf, piecesOf } from "./atlas.js";
import { release, releaseKeys, SUBJECT_KEYS } from "./changes.js";
import { button, checkbox, hint, html, row, section } from "./dom.js";

/** @import {Atlas} from "./atlas.js" */
/** @import {Canvas} from "./canvas.js" */
/** @import {Change, Decision, Note, Picked} from "./types.js" */

/** @type {Record<string, string>} */
const OPENINGS = {
  lines: "Line ",
  walk: "Walk ",
  sections: "Section ",
  extend: "Extension of ",
  "new-lines": "New line ",
  "new-stations": "New station ",
};

/**
 * @param {Atlas} atlas
 * @param {Decision} decision
 * @param {string[]} keys those of its keys to tell of
 */
function described(atlas, { table, values, subject, words }, keys) {
  if (words.length > 0) return words.join("; ");
  const station = table === "stations" ? atlas.stations.get(subject ?? "")?.given : undefined;
  const about =
    station ??
    SUBJECT_KEYS.filter((key) => key in values && !(key === "id" && "name" in values))
      .map((key) => values[key])
      .join(", ");
  const said = keys.map((key) => setting(key, values[key]));
  return `${OPENINGS[table] ?? ""}${about}: ${said.join("; ") || table}`;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function setting(key, value) {
  const members = [value].flat().map((each) => (typeof each === "object" ? JSON.stringify(each) : String(each)));
  return value === true ? key : `${key} ${members.join(", ") || "none"}`;
}

/**
 * The keys of an edit, in the groups that can be taken back alone. A name's rows go with its renaming.
 * @param {Decision} decision
 */
function parts({ table, values }) {
  const keys = Object.keys(values).filter((key) => !SUBJECT_KEYS.includes(key));
  if ((table !== "stations" && table !== "lines") || keys.length === 0) return [keys];
  /** @type {string[]} */
  const name = "rename" in values ? keys.filter((key) => key === "rename" || key === "rows") : [];
  return [name, ...keys.filter((key) => !name.includes(key)).map((key) => [key])].filter((part) => part.length > 0);
}

/**
 * @param {Atlas} atlas
 * @param {Decision} decision
 * @returns {Picked}
 */
function pickedFor(atlas, { table, subject, tracks }) {
  if (subject !== null) return { kind: table === "lines" ? "line" : "station", id: subject };
  const middle = tracks[Math.floor(tracks.length / 2)];
  const piece = atlas.ways
    .flatMap(piecesOf)
    .find((each) => each.strokes.some((stroke) => stroke.step.track === middle));
  return piece ? pickOf(piece) : null;
}

/**
 * @param {Canvas} canvas
 * @param {Decision} decision
 * @param {boolean} move whether to bring it into view
 */
export function goToDecision(canvas, decision, move) {
  const picked = pickedFor(canvas.editor.atlas, decision);
  canvas.editor.pick(picked);
  if (move) canvas.focus(picked?.kind === "station" ? [picked.id] : [], decision.tracks);
}

/**
 * @param {string} name unique in its list
 * @param {string} text
 * @param {() => void} go
 * @param {import("./dom.js").Child[]} actions
 */
export function entry(name, text, go, ...actions) {
  return html("li", {}, button(text, go, { name, className: "rm-lead", dir: "auto" }), row(...actions));
}

/** @param {Canvas} canvas */
export function pinsPanel(canvas) {
  const { editor } = canvas;
  const { decisions, keys } = editor.atlas.data;
  const pins = decisions.flatMap((decision) => parts(decision).map((part) => ({ decision, part })));
  const entries = pins.map(({ decision, part }, i) => {
    const alone = part.length > 0 && ["stations", "lines"].includes(decision.table);
    const free = () =>
      editor.change((atlas) => ({
        label: "Release a pin",
        edits: alone ? releaseKeys(atlas, decision, part) : release([decision]),
      }));
    const text = (decision.unmet ? "Not drawn: " : "") + described(editor.atlas, decision, part);
    const action = button(part.includes("hide") ? "Show" : "Release", free, { name: `release ${i}` });
    return entry(`pin ${i}`, text, () => goToDecision(canvas, decision, true), action);
  });
  const polar = decisions.some(({ table }) => table === "track" || table === "places");
  const settings = Object.entries(keys).map(([key, value]) => {
    const reset = button("Reset", () => editor.change(() => ({ label: `Reset the ${key}`, keys: { [key]: null } })), {
      name: `reset ${key}`,
      ...(key === "center" && polar ? { disabled: true, title: "The pins on track and stations need it" } : {}),
    });
    return html("li", {}, html("span", { className: "rm-lead", dir: "auto" }, setting(key, value)), row(reset));
  });
  const { classList } = canvas.layers.pins;
  return [
    hint(
      "Each thing that you decide is a pin, ◆ on the map. Pins are saved in the job, and hold for later feeds. Track that you release stays until the layout is improved.",
    ),
    checkbox("Show pins on the map", !classList.contains("rm-off"), (shown) => classList.toggle("rm-off", !shown)),
    html("ul", { className: "rm-list" }, ...entries),
    settings.length > 0 && section("Settings", html("ul", { className: "rm-list" }, ...settings)),
  ];
}

/** @param {Canvas} canvas */
export function notesPanel(canvas) {
  const { editor } = canvas;
  /** @param {Note} note */
  function go({ stations, line, cycle }) {
    if (line !== undefined && stations.length === 0) {
      editor.pick({ kind: "line", id: line });
      return canvas.focus([], editor.atlas.tracksOf({ kind: "line", id: line }));
    }
    const [id] = stations;
    editor.pick(
      id !== undefined && cycle.length === 0 && editor.atlas.stations.has(id) ? { kind: "station", id } : null,
    );
    editor.cycle = cycle;
    editor.tell("picked");
    canvas.focus(stations, cycle);
  }
  /**
   * @param {"dismiss" | "recall"} command
   * @param {Note[]} doubts
   */
  const file = (command, doubts) => () => editor.send(command, () => ({ doubts: doubts.map(({ key }) => key) }));
  /**
   * @param {Note} note
   * @param {number} i
   */
  function item(note, i) {
    const { kind, mend, alternative } = note;
    const apply = (/** @type {Change} */ change) => () => {
      // The note goes with its mend, and then nothing would lead to the result.
      canvas.focus(note.stations);
      if (change.layout === "improved") editor.improve();
      else editor.change(() => change);
    };
    return entry(
      `${kind} ${i}`,
      note.text,
      () => go(note),
      mend && button(mend.label, apply(mend), { name: `mend ${note.text}` }),
      alternative && button(alternative.label, apply(alternative), { name: `alternative ${note.text}` }),
      kind === "doubt" &&
        button("Dismiss", file("dismiss", [note]), { name: `dismiss ${i}`, title: "It is right as it is drawn" }),
    );
  }
  const open = openNotes(editor);
  const lists = [
    ["warning", "Warnings"],
    ["doubt", "Doubts about the input"],
  ].flatMap(([kind, heading]) => {
    const entries = open.filter((note) => note.kind === kind).map(item);
    return entries.length > 0 ? [html("h3", {}, heading), html("ul", { className: "rm-list" }, ...entries)] : [];
  });
  const dismissed = editor.atlas.data.notes.filter((note) => !open.includes(note));
  const recall = `Bring back ${dismissed.length} dismissed ${dismissed.length === 1 ? "doubt" : "doubts"}`;
  return [
    ...(lists.length > 0 ? lists : [hint("There are no warnings and no doubts.")]),
    dismissed.length > 0 && row(button(recall, file("recall", dismissed))),
  ];
}

/**
 * All but the doubts that were dismissed.
 * @param {import("./editor.js").Editor} editor
 */
export function openNotes({ atlas, answer }) {
  return atlas.data.notes.filter(({ key }) => key === undefined || !answer.dismissed.includes(key));
}
