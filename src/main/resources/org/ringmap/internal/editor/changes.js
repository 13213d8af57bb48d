// Turns what the user does into changes to the job. A decision about the same thing is rewritten, not repeated.

import { pickOf } from "./atlas.js";
import { degrees, rounded, TURN } from "./geometry.js";

/** @import {Atlas, Piece} from "./atlas.js" */
/** @import {Change, Decision, EditChange, Polar, TrackPick} from "./types.js" */

/** The keys of an edit that say what it is about, and decide nothing. */
export const SUBJECT_KEYS = ["name", "id", "line", "station", "from", "to", "piece"];

const MOST_NEARBY = 8;

/**
 * Sets or, with null, removes keys of a decision. One that is left with nothing to say goes too.
 * @param {Decision} decision
 * @param {Record<string, unknown>} values
 * @returns {EditChange}
 */
export function amend({ table, values: was }, values) {
  const says = Object.entries({ ...was, ...values }).some(
    ([key, value]) => value !== null && !SUBJECT_KEYS.includes(key),
  );
  return says ? { table, was, values } : { table, was };
}

/**
 * @param {Decision[]} decisions
 * @returns {EditChange[]}
 */
export function release(decisions) {
  return decisions.map(({ table, values }) => ({ table, was: values }));
}

/**
 * Takes back some keys of a decision, which may have been amended since it was seen.
 * @param {Atlas} atlas
 * @param {Decision} seen
 * @param {string[]} keys
 */
export function releaseKeys(atlas, seen, keys) {
  const now = atlas.data.decisions.filter(
    ({ table, values }) => table === seen.table && SUBJECT_KEYS.every((key) => values[key] === seen.values[key]),
  );
  const same = now.find(({ values }) => keys.some((key) => String(values[key]) === String(seen.values[key])));
  return same ? [amend(same, Object.fromEntries(keys.map((key) => [key, null])))] : [];
}

/**
 * The lines or stations that the job hides, each with the change that shows it again.
 * @param {Atlas} atlas
 * @param {"stations" | "lines"} table
 */
export function hidden(atlas, table) {
  return atlas.data.decisions
    .filter((decision) => decision.table === table && decision.values.hide === true)
    .map((decision) => {
      const name = String(decision.values.rename ?? decision.values.name ?? decision.values.id);
      /** @type {(now: Atlas) => Change} */
      const show = (now) => ({ label: `Show ${name}`, edits: releaseKeys(now, decision, ["hide"]) });
      return { name, show };
    });
}

/**
 * @param {Atlas} atlas
 * @param {string} table
 * @param {string} id of a station or line
 */
export function decisionsOf(atlas, table, id) {
  return atlas.data.decisions.filter((decision) => decision.table === table && decision.subject === id);
}

/**
 * The value that the job gives a key of a station or line, or undefined.
 * @param {Atlas} atlas
 * @param {string} table
 * @param {string} id
 * @param {string} key
 */
export function decided(atlas, table, id, key) {
  return decisionsOf(atlas, table, id).findLast((decision) => key in decision.values)?.values[key];
}

/**
 * @param {Atlas} atlas
 * @param {"stations" | "lines" | "places"} table
 * @param {string} id
 * @param {Record<string, unknown>} values
 * @returns {EditChange[]}
 */
export function decide(atlas, table, id, values) {
  const own = decisionsOf(atlas, table, id);
  const cleared = Object.fromEntries(Object.keys(values).map((key) => [key, null]));
  if (own.length > 0) return own.map((decision) => amend(decision, decision === own.at(-1) ? values : cleared));
  if (Object.values(values).every((value) => value === null)) return [];
  return [{ table, values: { ...subject(atlas, table, id), ...values } }];
}

/**
 * @param {Atlas} atlas
 * @param {"stations" | "lines" | "places"} table
 * @param {string} id
 */
export function subject(atlas, table, id) {
  if (table === "places") return { station: atlas.station(id).word };
  if (table === "stations") return { name: atlas.station(id).given, id };
  return atlas.line(id).word === id ? { id } : { name: atlas.line(id).word, id };
}

/**
 * @param {Atlas} atlas
 * @param {TrackPick} pick
 */
function ends(atlas, pick) {
  return { from: atlas.station(pick.from).word, to: atlas.station(pick.to).word, line: atlas.line(pick.line).word };
}

/**
 * @param {Atlas} atlas
 * @param {Piece} piece
 */
function named(atlas, piece) {
  const pick = pickOf(piece);
  const alike = atlas.resolve(pick)?.pieces.filter((each) => each.first.ring === pick.ring) ?? [];
  return { ...ends(atlas, pick), piece: alike.length > 1 ? pick.nth : null };
}

/**
 * The decisions that fix a ring or a spoke by this key.
 * @param {Atlas} atlas
 * @param {number} group
 * @param {string} key
 */
export function holding(atlas, group, key) {
  return atlas.data.decisions.filter((decision) =>
    decision.holds.some((hold) => hold.group === group && hold.key === key),
  );
}

/**
 * Moves a ring or turns a spoke by an amount, through the decisions that hold it or else through a new one.
 * @param {Atlas} atlas
 * @param {{ring: boolean, group: number, value: number}} moved
 * @param {number} by
 * @param {(values: Record<string, unknown>) => EditChange[]} anew
 */
function shift(atlas, { ring, group, value }, by, anew) {
  const key = ring ? "radius" : "angle";
  /** @param {number} from */
  const values = (from) => ({ [key]: ring ? Math.max(0.5, rounded(from + by)) : degrees(from + by) });
  const held = holding(atlas, group, key);
  return held.length === 0
    ? anew(values(value))
    : held.map((decision) => amend(decision, values(Number(decision.values[key]) * (ring ? 1 : TURN / 360))));
}

/**
 * @param {Atlas} atlas
 * @param {Piece} piece
 * @param {number} by station spacings for a ring, and radians for a spoke
 * @returns {Change}
 */
export function movePiece(atlas, piece, by) {
  const { ring, group } = piece.first;
  // Without this, a mere stub of the track would meet the radius or the angle in a fresh layout.
  const run = atlas.resolve(pickOf(piece))?.pieces.length === 1 ? { run: ring ? "ring" : "spoke" } : {};
  return {
    label: ring ? "Move a ring" : "Turn a spoke",
    edits: shift(atlas, { ring, group, value: piece.value }, by, (values) => [
      { table: "track", values: { ...named(atlas, piece), ...run, ...values } },
    ]),
    nearby: () => lessFar((share) => movePiece(atlas, piece, share * by)),
  };
}

/** @param {(share: number) => Change} move */
function lessFar(move) {
  return [
    { words: "Move it three quarters as far", change: move(0.75) },
    { words: "Move it half as far", change: move(0.5) },
    { words: "Move it a quarter as far", change: move(0.25) },
  ];
}

/**
 * Moves a junction or an end with its ring or its spoke.
 * @param {Atlas} atlas
 * @param {string} id
 * @param {boolean} ring
 * @param {number} by
 * @returns {Change}
 */
export function moveJoint(atlas, id, ring, by) {
  const { at, groups, name } = atlas.station(id);
  const moved = { ring, group: groups?.[ring ? 0 : 1] ?? -1, value: at[ring ? 0 : 1] };
  return {
    label: `Move ${name}`,
    edits: shift(atlas, moved, by, (values) => decide(atlas, "places", id, values)),
    nearby: () => lessFar((share) => moveJoint(atlas, id, ring, share * by)),
  };
}

/**
 * @param {Atlas} atlas
 * @param {string} id
 * @param {Polar} to
 * @returns {Change}
 */
export function slideStop(atlas, id, to) {
  const values = { radius: Math.max(0.5, rounded(to[0])), angle: degrees(to[1]) };
  return { label: `Move ${atlas.station(id).name}`, edits: decide(atlas, "places", id, values) };
}

/**
 * @param {Atlas} atlas
 * @param {Piece} piece which goes to the other
 * @param {Piece} other
 * @returns {Change}
 */
export function shareRing(atlas, piece, other) {
  const freed = holding(atlas, piece.first.group, "radius").map((decision) => amend(decision, { radius: null }));
  const shared = { table: "track", values: { ...named(atlas, piece), share: named(atlas, other) } };
  return { label: "Share a ring", edits: [...freed, shared] };
}

/**
 * The decisions about track that lies wholly within a pick.
 * @param {Atlas} atlas
 * @param {TrackPick} pick
 */
function within(atlas, pick) {
  const tracks = new Set(atlas.route(pick)?.strokes.map((stroke) => stroke.step.track));
  return atlas.data.decisions.filter(
    (decision) => decision.tracks.length > 0 && decision.tracks.every((track) => tracks.has(track)),
  );
}

/**
 * Makes track one ring or one spoke, in place of what was decided about its direction before.
 * @param {Atlas} atlas
 * @param {TrackPick} pick
 * @param {boolean} ring
 * @param {string | null} way
 * @returns {Change}
 */
export function runAs(atlas, pick, ring, way = null) {
  const run = ring ? "ring" : "spoke";
  const outdated = { run: null, way: null, piece: null, ...(ring ? { angle: null } : { radius: null, share: null }) };
  return {
    label: `Make a ${run}`,
    edits: [
      ...within(atlas, pick).map((decision) => amend(decision, outdated)),
      { table: "track", values: { ...ends(atlas, pick), run, way } },
    ],
    nearby: () =>
      reachesNear(atlas, pick).map((other) => ({
        words: `Make a ${run} from ${atlas.station(other.from).name} to ${atlas.station(other.to).name}`,
        change: runAs(atlas, other, ring, way),
      })),
  };
}

/**
 * The same track, begun or ended a few stops sooner or later. The likest comes first.
 * @param {Atlas} atlas
 * @param {TrackPick} pick
 * @returns {TrackPick[]}
 */
function reachesNear(atlas, pick) {
  const round = atlas.ways.find(
    ({ line, stops }) => line === pick.line && [pick.from, pick.to].every((end) => stops.some(({ id }) => id === end)),
  );
  const stops = (round ?? atlas.route(pick))?.stops.map(({ id }) => id) ?? [];
  if (stops.indexOf(pick.from) > stops.indexOf(pick.to)) stops.reverse();
  const [first, last] = [stops.indexOf(pick.from), stops.indexOf(pick.to)];
  return stops
    .flatMap((from, i) => stops.map((to, j) => ({ from, to, i, j, off: Math.abs(i - first) + Math.abs(j - last) })))
    .filter(({ i, j, off }) => off > 0 && Math.max(i, first) < Math.min(j, last))
    .sort((a, b) => a.off - b.off)
    .slice(0, MOST_NEARBY)
    .map(({ from, to }) => ({ ...pick, from, to }));
}

/**
 * @param {Atlas} atlas
 * @param {TrackPick} pick
 * @param {string[]} order the ids of the lines, from left to right
 * @returns {Change}
 */
export function orderLines(atlas, pick, order) {
  return {
    label: "Order the lines",
    edits: [
      ...within(atlas, pick)
        .filter((decision) => "order" in decision.values)
        .map((decision) => amend(decision, { order: null })),
      { table: "track", values: { ...ends(atlas, pick), order: order.map((id) => atlas.line(id).word) } },
    ],
  };
}

/**
 * Lays the map out about another centre. Rings and spokes about the old one mean nothing there.
 * @param {Atlas} atlas
 * @param {string | null} center as a job has it; null to have it chosen
 * @returns {Change}
 */
export function recentre(atlas, center) {
  const polar = { run: null, way: null, radius: null, angle: null, share: null, piece: null };
  const edits = atlas.data.decisions
    .filter((decision) => decision.table === "track" || decision.table === "places")
    .map((decision) => amend(decision, polar));
  return { label: "Choose the centre", keys: { center, pick: null }, edits, layout: "fresh" };
}
