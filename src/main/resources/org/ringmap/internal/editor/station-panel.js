// What can be done with the station, or the line, that is picked.

import { decide, decided, decisionsOf, recentre, release } from "./changes.js";
import { button, checkbox, choice, choiceAndButton, field, hint, html, lineChip, row, section } from "./dom.js";
import { SIDES } from "./drags.js";
import { metres } from "./geometry.js";
import { lineService, stationService } from "./service-panel.js";
import { tracksFrom } from "./track-panel.js";

/** @import {Editor} from "./editor.js" */
/** @import {Station} from "./types.js" */

const MOST_TO_MERGE = 8;

/** In the name's field, this marks where it breaks into rows. */
const BREAK = "|";

/**
 * @param {Editor} editor
 * @param {"stations" | "lines"} table
 * @param {string} id
 * @returns {(label: string, values: Record<string, unknown>) => Promise<boolean>}
 */
function decider(editor, table, id) {
  return (label, values) => editor.change((atlas) => ({ label, edits: decide(atlas, table, id, values) }));
}

/**
 * A hyphen before a small letter only marks the break, and one before a capital is part of the name.
 * @param {string[]} rows
 */
function unbroken(rows) {
  return rows
    .join("\n")
    .replace(/(?<=\p{L})-\n(?=\p{Ll})|(?<=\S-)\n/gu, "")
    .replaceAll("\n", " ");
}

/** @param {unknown} value */
function words(value) {
  return value === undefined ? [] : [value].flat().map(String);
}

/**
 * @param {Editor} editor
 * @param {string} id
 */
export function stationPanel(editor, id) {
  const { atlas } = editor;
  const station = atlas.station(id);
  const set = decider(editor, "stations", id);
  const placed = decisionsOf(atlas, "places", id);
  const tracks = tracksFrom(atlas, id).map(({ next, pick }) =>
    button(atlas.station(next).name, () => editor.pick(pick), { dir: "auto" }),
  );
  if (station.onward) {
    return [html("h2", { dir: "auto" }, station.name), hint("Lines leave the frame here."), row(...tracks)];
  }
  return [
    html("h2", { dir: "auto" }, station.name),
    row(
      ...(station.lines ?? []).map((line) => lineChip(atlas.line(line), () => editor.pick({ kind: "line", id: line }))),
    ),
    nameSection(editor, station),
    symbolSection(editor, station),
    section(
      "Station",
      mergeChoice(editor, station),
      row(
        button("Make it the centre", () => editor.change((now) => recentre(now, station.word)), {
          disabled: !station.groups,
        }),
        button("Hide", () => set(`Hide ${station.name}`, { hide: true })),
        placed.length > 0 &&
          button("Release its place", () => editor.change(() => ({ label: "Release a pin", edits: release(placed) }))),
      ),
    ),
    stationService(editor, station),
    section("Track towards", row(...tracks), hint("Or hold Shift and click another station of the line.")),
  ];
}

/**
 * @param {Editor} editor
 * @param {Station} station
 */
function nameSection(editor, station) {
  const set = decider(editor, "stations", station.id);
  /** @param {string} key */
  const now = (key) => words(decided(editor.atlas, "stations", station.id, key));
  /** @param {string} text */
  function rename(text) {
    const rows = text
      .split(BREAK)
      .map((each) => each.trim())
      .filter(Boolean);
    // A break within a word, after a hyphen or not, changes no name.
    const letters = (/** @type {string} */ name) => name.replace(/[^\p{L}\p{N}]/gu, "");
    const name = rows.length > 1 && letters(rows.join("")) === letters(station.name) ? station.name : unbroken(rows);
    // Without a name of its own, a merged station has those of all its parts.
    const plain = name === "" || (name === station.given && now("merge").length === 0);
    const renamed = name === station.name ? {} : { rename: plain ? null : name };
    set(`Rename ${station.name}`, { ...renamed, rows: rows.length > 1 ? rows : null });
  }
  const arrows = ["↑", "↗", "→", "↘", "↓", "↙", "←", "↖"];
  const compass = [7, 0, 1, 6, -1, 2, 5, 4, 3].map((eighths) => {
    const side = SIDES[eighths] ?? null;
    return button(arrows[eighths] ?? "•", () => set(`Move the name ${station.name}`, { side }), {
      title: side ?? "Wherever there is room",
      ariaLabel: side ?? "Any side",
      ariaPressed: String(side === (now("side")[0] ?? null)),
    });
  });
  /** @type {[string, string][]} */
  const slants = [
    ["", "Any"],
    ["level", "Level"],
    ["rising", "Rising"],
    ["falling", "Falling"],
  ];
  return section(
    "Name",
    field("Text", now("rows").join(` ${BREAK} `) || station.name, rename, { placeholder: station.given }),
    hint(`Type ${BREAK} where it is to break into rows.`),
    row(
      html("div", { className: "rm-compass", role: "group", ariaLabel: "Side" }, ...compass),
      choice("Slant", now("slant")[0] ?? "", slants, (slant) =>
        set(`Slant the name ${station.name}`, { slant: slant || null }),
      ),
    ),
  );
}

/**
 * @param {Editor} editor
 * @param {Station} station
 */
function symbolSection(editor, { id, symbols = [] }) {
  const boxes = editor.atlas.data.symbols.map((symbol) =>
    checkbox(symbol.replaceAll("-", " "), symbols.includes(symbol), (shown) =>
      editor.change((atlas) => {
        const [undone, done] = shown ? ["without", "symbols"] : ["symbols", "without"];
        const before = words(decided(atlas, "stations", id, undone));
        const left = before.filter((each) => each !== symbol);
        const values = before.includes(symbol)
          ? { [undone]: left.length > 0 ? left : null }
          : { [done]: [...words(decided(atlas, "stations", id, done)), symbol] };
        return { label: "Change symbols", edits: decide(atlas, "stations", id, values) };
      }),
    ),
  );
  return section("Symbols", html("div", { className: "rm-pairs" }, ...boxes));
}

/**
 * @param {Editor} editor
 * @param {Station} station
 */
function mergeChoice(editor, station) {
  const near = editor.atlas.data.stations
    .filter((other) => other !== station && !other.onward)
    .map((other) => ({ other, far: metres(station.real, other.real) }))
    .sort((a, b) => a.far - b.far)
    .slice(0, MOST_TO_MERGE)
    .map(
      ({ other, far }) =>
        /** @type {[string, string]} */ ([other.word, `${other.name} (${Math.round(far / 10) * 10} m)`]),
    );
  return choiceAndButton("Merge with", [["", "Choose a station near by"], ...near], "Merge", (word) =>
    editor.change((atlas) => {
      const merge = [...new Set([...words(decided(atlas, "stations", station.id, "merge")), word])];
      // The name changes with the merge, and so its rows would no longer spell it.
      const rows = decided(atlas, "stations", station.id, "rename") === undefined ? { rows: null } : {};
      return { label: `Merge with ${station.name}`, edits: decide(atlas, "stations", station.id, { merge, ...rows }) };
    }),
  );
}

/**
 * @param {Editor} editor
 * @param {string} id
 */
export function linePanel(editor, id) {
  const line = editor.atlas.line(id);
  const set = decider(editor, "lines", id);
  const called = line.label || line.caption;
  const others = editor.atlas.data.lines
    .filter((other) => other !== line)
    .map((other) => /** @type {[string, string]} */ ([other.word, other.label || other.caption]));
  /** @param {string} word */
  const group = (word) =>
    set(`Merge with ${called}`, { group: [...new Set([...words(decided(editor.atlas, "lines", id, "group")), word])] });
  return [
    html("h2", { dir: "auto" }, `Line ${called}`),
    row(
      field("Label", line.label, (rename) => set(`Rename ${called}`, { rename })),
      field("Colour", line.color, (color) => set(`Recolour ${called}`, { color }), { type: "color" }),
    ),
    field("In the legend", line.caption, (legend) => set(`Rename ${called}`, { legend: legend || null })),
    choiceAndButton("Merge with", [["", "Choose a line"], ...others], "Merge", group),
    row(button("Hide", () => set(`Hide ${called}`, { hide: true }))),
    lineService(editor, id),
  ];
}
