// One version of the map, with its track cut into the pieces that can be picked and dragged.

import { apart, least, nearestOn } from "./geometry.js";

/** @import {Line, MapData, Polar, Station, Step, Track, TrackPick} from "./types.js" */

/**
 * An arc or a spoke of one track, in the direction of travel.
 * @typedef {{a: Polar, b: Polar, ring: boolean, group: number, step: Step}} Stroke
 */

/**
 * A way along a line.
 * @typedef {object} Way
 * @property {string} line
 * @property {Stroke[]} strokes
 * @property {{id: string, after: number}[]} stops each station, and how many strokes come before it
 */

/**
 * Strokes of a way that continue each other.
 * @typedef {object} Piece
 * @property {Way} way
 * @property {Stroke} first
 * @property {Stroke[]} strokes
 * @property {number} start the index of the first in the way
 * @property {number} value the radius of a ring, or the angle of a spoke
 * @property {number} length
 */

export class Atlas {
  /** @param {MapData} data */
  constructor(data) {
    this.data = data;
    this.stations = new Map(data.stations.map((station) => [station.id, station]));
    this.lines = new Map(data.lines.map((line) => [line.id, line]));
    this.ways = data.courses.map((course) => this.way(course.line, course.steps));
    this.pieces = this.ways.flatMap(piecesOf);
  }

  /** @param {string} id */
  station(id) {
    return /** @type {Station} */ (this.stations.get(id));
  }

  /** @param {string} id */
  line(id) {
    return /** @type {Line} */ (this.lines.get(id));
  }

  /** @param {number} index */
  track(index) {
    return /** @type {Track} */ (this.data.tracks[index]);
  }

  /**
   * @param {string} line
   * @param {Step[]} steps
   * @returns {Way}
   */
  way(line, steps) {
    /** @type {Way} */
    const way = { line, strokes: [], stops: [] };
    for (const step of steps) {
      const track = this.track(step.track);
      const [from, to] = step.forward ? [track.from, track.to] : [track.to, track.from];
      if (from !== null && way.strokes.length === 0) way.stops.push({ id: from, after: 0 });
      const strokes = track.path.slice(1).map((end, i) => {
        const start = track.path[i] ?? end;
        const ring = start[0] === end[0];
        const group = track.groups[i]?.[ring ? 0 : 1] ?? -1;
        return step.forward ? { a: start, b: end, ring, group, step } : { a: end, b: start, ring, group, step };
      });
      way.strokes.push(...(step.forward ? strokes : strokes.reverse()));
      if (to !== null && to !== from) way.stops.push({ id: to, after: way.strokes.length });
    }
    return way;
  }

  /**
   * The way with the fewest tracks along a line, as a wish takes it; null if there is none.
   * @param {{from: string, to: string, line: string}} pick
   */
  route({ from, to, line }) {
    const exits = this.data.tracks.flatMap((track, index) =>
      track.lines.includes(line)
        ? [
            {
              step: { track: index, forward: true },
              tail: track.places[0],
              head: track.places[1],
              leaves: track.from,
              reaches: track.to,
            },
            {
              step: { track: index, forward: false },
              tail: track.places[1],
              head: track.places[0],
              leaves: track.to,
              reaches: track.from,
            },
          ]
        : [],
    );
    /** @type {Map<string, Step[]>} */
    const reached = new Map(exits.filter((exit) => exit.leaves === from).map((exit) => [exit.tail, []]));
    for (const [place, steps] of reached) {
      for (const exit of exits.filter((each) => each.tail === place && !reached.has(each.head))) {
        if (exit.reaches === to) return this.way(line, [...steps, exit.step]);
        reached.set(exit.head, [...steps, exit.step]);
      }
    }
    return null;
  }

  /**
   * The way that a pick names, and the piece of it. If the way has turned since, that is its longest.
   * @param {TrackPick} pick
   */
  resolve(pick) {
    const way = this.route(pick);
    const pieces = way ? piecesOf(way) : [];
    const named = pieces.filter((piece) => piece.first.ring === pick.ring)[pick.nth - 1];
    const piece = named ?? least(pieces, (each) => -each.length);
    return way && piece ? { way, piece, pieces } : null;
  }

  /**
   * The point nearest to another on the track that a plain stop can slide along.
   * @param {Station} stop
   * @param {Polar} to
   */
  alongTrack(stop, to) {
    const strokes = this.ways.filter((way) => way.stops.some(({ id }) => id === stop.id)).flatMap((way) => way.strokes);
    return (
      least(
        strokes.map((stroke) => nearestOn(stroke, to)),
        (near) => apart(near, to),
      ) ?? stop.at
    );
  }

  /**
   * The piece that a station lies on.
   * @param {Station} stop
   */
  pieceAt(stop) {
    return least(
      this.pieces.filter((piece) => piece.way.stops.some(({ id }) => id === stop.id)),
      (piece) => Math.min(...piece.strokes.map((stroke) => apart(nearestOn(stroke, stop.at), stop.at))),
    );
  }

  /**
   * All the track of a station or a line, by index.
   * @param {{kind: "station" | "line", id: string}} picked
   */
  tracksOf({ kind, id }) {
    return this.data.tracks.flatMap((track, index) =>
      (kind === "line" ? track.lines.includes(id) : track.from === id || track.to === id) ? [index] : [],
    );
  }
}

/**
 * @param {Way} way
 * @returns {Piece[]}
 */
export function piecesOf(way) {
  /** @type {Piece[]} */
  const pieces = [];
  way.strokes.forEach((stroke, start) => {
    const last = pieces.at(-1);
    const piece =
      last && last.first.ring === stroke.ring && signedLength(last.first) * signedLength(stroke) > 0
        ? last
        : { way, first: stroke, strokes: [], start, value: stroke.a[stroke.ring ? 0 : 1], length: 0 };
    piece.strokes.push(stroke);
    piece.length += Math.abs(signedLength(stroke));
    if (piece !== last) pieces.push(piece);
  });
  return pieces;
}

/**
 * Positive for clockwise or outward.
 * @param {Stroke} stroke
 */
export function signedLength({ a, b, ring }) {
  return ring ? a[0] * (b[1] - a[1]) : b[0] - a[0];
}

/**
 * Names a piece by the outermost stations on it, or if it has fewer than two, by those either side.
 * @param {Piece} piece
 * @returns {TrackPick}
 */
export function pickOf(piece) {
  const { way, start } = piece;
  const end = start + piece.strokes.length;
  const on = way.stops.filter((stop) => stop.after >= start && stop.after <= end);
  const from = on.length > 1 ? on[0] : way.stops.findLast((stop) => stop.after <= start);
  const to = on.length > 1 ? on.at(-1) : way.stops.find((stop) => stop.after >= end);
  const ring = piece.first.ring;
  const upToIt = piecesOf(way).filter(
    (each) => each.first.ring === ring && each.start <= start && each.start + each.strokes.length > (from?.after ?? 0),
  );
  return { kind: "track", from: from?.id ?? "", to: to?.id ?? "", line: way.line, ring, nth: upToIt.length };
}
