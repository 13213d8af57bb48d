// Walks, statuses, and the stations and lines that the input lacks.

import { amend, decide, release } from "./changes.js";
import { button, choice, choiceAndButton, field, hint, html, row, section } from "./dom.js";
import { metres } from "./geometry.js";
import { ask } from "./messages.js";

/** @import {Atlas} from "./atlas.js" */
/** @import {Editor} from "./editor.js" */
/** @import {EditChange, Station, Status, TrackPick} from "./types.js" */

const MOST_TO_WALK_TO = 8;

/** @type {[string, string][]} */
const STATUSES = [
  ["open", "Open"],
  ["planned", "Planned"],
  ["under-construction", "Under construction"],
  ["closed", "Closed"],
  ["part-time", "Part-time"],
];

/**
 * @param {Status} now
 * @param {(values: Record<string, unknown>) => unknown} set
 */
function statusRow(now, set) {
  return row(
    choice("Status", now.status, STATUSES, (status) => set({ status })),
    field("Note", now.note, (note) => set({ note }), { placeholder: "opens 2030" }),
  );
}

/**
 * @param {Editor} editor
 * @param {"stations" | "lines"} table
 * @param {string} id
 * @param {Status} now
 */
function ownStatus(editor, table, id, now) {
  return statusRow(now, (values) =>
    editor.change((atlas) => ({ label: "Change a status", edits: decide(atlas, table, id, values) })),
  );
}

/**
 * The edit in a table that is about these two stations, either way round.
 * @param {Atlas} atlas
 * @param {string} table
 * @param {Station[]} ends
 * @param {string} [line]
 */
function between(atlas, table, ends, line) {
  return atlas.data.decisions.findLast(
    ({ table: own, values }) =>
      own === table &&
      values.line === line &&
      ends.every(({ id, name, given }) => [id, name, given].some((word) => [values.from, values.to].includes(word))),
  );
}

/**
 * @param {Editor} editor
 * @param {Station} station
 */
export function stationService(editor, station) {
  const { atlas } = editor;
  const walks = atlas.data.walks.flatMap(({ from, to, minutes }) =>
    from === station.id || to === station.id
      ? [{ other: atlas.station(from === station.id ? to : from), minutes }]
      : [],
  );
  /**
   * @param {Station} other
   * @param {Record<string, unknown>} values
   */
  const walk = (other, values) =>
    editor.change((now) => {
      const own = between(now, "walk", [station, other]);
      const added = { table: "walk", values: { from: station.word, to: other.word, ...values } };
      // A walk from elsewhere is hidden, and one of this job's own is simply taken back.
      const amended = own && (values.hide ? release([own]) : [{ table: "walk", was: own.values, values }]);
      return { label: `Change the walk to ${other.name}`, edits: amended ?? [added] };
    });
  const near = atlas.data.stations
    .filter((other) => other !== station && !other.onward && !walks.some((each) => each.other === other))
    .sort((a, b) => metres(station.real, a.real) - metres(station.real, b.real))
    .slice(0, MOST_TO_WALK_TO)
    .map((other) => /** @type {[string, string]} */ ([other.id, other.name]));
  return section(
    "Service",
    ownStatus(editor, "stations", station.id, station),
    ...walks.map(({ other, minutes }) =>
      row(
        field(
          `Minutes to ${other.name}`,
          String(minutes ?? ""),
          (text) => walk(other, { minutes: text === "" ? null : Number(text) }),
          { type: "number", min: "1", max: "120" },
        ),
        button("Remove", () => walk(other, { hide: true }), { name: `remove walk ${other.id}` }),
      ),
    ),
    choiceAndButton("Walk to", [["", "Choose a station near by"], ...near], "Add walk", (id) =>
      walk(atlas.station(id), { hide: null }),
    ),
    row(button("Add track from here…", () => planTrack(editor, station, station.lines?.[0] ?? ""))),
  );
}

/**
 * @param {Editor} editor
 * @param {string} id
 */
export function lineService(editor, id) {
  return section(
    "Service",
    ownStatus(editor, "lines", id, editor.atlas.line(id)),
    row(button("Extend…", () => planTrack(editor, null, id))),
  );
}

/**
 * @param {Editor} editor
 * @param {TrackPick} pick
 */
export function trackService(editor, pick) {
  const { atlas } = editor;
  const [from, to] = [atlas.station(pick.from), atlas.station(pick.to)];
  const step = atlas.route(pick)?.strokes[0]?.step;
  if (!step || from.onward || to.onward) return null;
  const { word: line, label, caption } = atlas.line(pick.line);
  const track = atlas.track(step.track);
  const now = track.services[pick.line] ?? { status: "open", note: "", towards: null };
  const onwards = track.places[step.forward ? 1 : 0] === now.towards;
  /** @param {Record<string, unknown>} values */
  const set = (values) =>
    editor.change((latest) => {
      const own = between(latest, "sections", [from, to], line);
      const added = { table: "sections", values: { line, from: from.word, to: to.word, ...values } };
      return { label: "Change a section", edits: [own ? amend(own, values) : added] };
    });
  /** @type {[string, string][]} */
  const directions = [
    ["", "Both ways"],
    [to.id, `Only towards ${to.name}`],
    [from.id, `Only towards ${from.name}`],
  ];
  /** @param {string} name */
  const addStation = (name) =>
    editor.change(() => ({
      label: `Add ${name}`,
      edits: [{ table: "new-stations", values: { name, between: [from.word, to.word] } }],
    }));
  return section(
    `Service of ${label || caption}`,
    hint(`From ${from.name} to ${to.name}.`),
    statusRow(now, set),
    choice("Runs", now.towards === null ? "" : (onwards ? to : from).id, directions, (end) => {
      const [first, last] = end === from.id ? [to, from] : [from, to];
      set({ from: first.word, to: last.word, "one-way": end !== "" });
    }),
    field("Add a station here", "", addStation, { placeholder: "Its name" }),
  );
}

/**
 * Asks for a new line or an extension, and for the places of its new stations.
 * @param {Editor} editor
 * @param {Station | null} start
 * @param {string} extended the id of a line, or empty for a new one
 */
export function planTrack(editor, start, extended) {
  const { stations, lines } = editor.atlas.data;
  const plan = { line: extended, name: "", color: "#62269e", status: "planned", note: "" };
  const stops = [start?.word ?? "", "", ""].map((name) => ({ name, position: "" }));
  const known = html(
    "datalist",
    { id: "rm-known" },
    ...stations.filter((each) => !each.onward).map((each) => new Option(each.name, each.word)),
  );
  /** @param {{name: string, position: string}} stop */
  function stopRow(stop) {
    const number = stops.indexOf(stop) + 1;
    const name = field(`Stop ${number}`, stop.name, (text) => (stop.name = text.trim()));
    name.querySelector("input")?.setAttribute("list", known.id);
    const example = (start ?? stations[0])?.real.toReversed().map((each) => each.toFixed(4));
    return row(
      name,
      field(`Position of stop ${number}, if it is new`, "", (text) => (stop.position = text.trim()), {
        placeholder: example?.join(",") ?? "",
      }),
    );
  }
  const list = html("div", {}, ...stops.map(stopRow));
  function addStop() {
    const stop = { name: "", position: "" };
    stops.push(stop);
    list.append(stopRow(stop));
  }
  const ofNewLine = row(
    field("Label", "", (text) => (plan.name = text.trim())),
    field("Colour", plan.color, (color) => (plan.color = color), { type: "color" }),
  );
  /** @param {string} id */
  function chooseLine(id) {
    plan.line = id;
    ofNewLine.style.display = id === "" ? "" : "none";
  }
  chooseLine(extended);
  const extensions = lines.map(
    ({ id, label, caption }) => /** @type {[string, string]} */ ([id, `An extension of ${label || caption}`]),
  );
  async function add() {
    const named = stops.filter((stop) => stop.name !== "");
    const track = { stations: named.map((stop) => stop.name), status: plan.status, note: plan.note || null };
    /** @type {EditChange[]} */
    const edits = named.filter((stop) => stop.position !== "").map((values) => ({ table: "new-stations", values }));
    edits.push(
      plan.line === ""
        ? { table: "new-lines", values: { name: plan.name, color: plan.color, ...track } }
        : { table: "extend", values: { line: editor.atlas.line(plan.line).word, ...track } },
    );
    // A mistake must not cost all that was typed.
    if (!(await editor.change(() => ({ label: "Add track", edits })))) dialog.showModal();
  }
  const dialog = ask(
    "Add track",
    [
      choice("It is", extended, [["", "A new line"], ...extensions], chooseLine),
      ofNewLine,
      statusRow(plan, (values) => Object.assign(plan, values)),
      hint("List its stops in order. An extension begins at a station of its line. A position is LAT,LON."),
      known,
      list,
      row(button("One more stop", addStop)),
    ],
    [
      ["Add", add],
      ["Cancel", () => {}],
    ],
  );
}
