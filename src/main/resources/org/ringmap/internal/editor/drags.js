// What each kind of drag shows while it lasts, and the change that it makes when it ends.

import { pickOf } from "./atlas.js";
import { decide, moveJoint, movePiece, shareRing, slideStop } from "./changes.js";
import { svg } from "./dom.js";
import { apart, degrees, least, pathData, rounded, toPage, TURN, turn } from "./geometry.js";

/** @import {Atlas, Piece} from "./atlas.js" */
/** @import {Canvas, Hit} from "./canvas.js" */
/** @import {Change, Polar, Station} from "./types.js" */

/**
 * @typedef {object} Outcome
 * @property {Element[]} preview
 * @property {string} words
 * @property {(atlas: Atlas) => Change} change of the map as it is when earlier changes have been made
 * @property {(atlas: Atlas) => Change} [unsnapped] made instead if the change is refused
 */
/** @typedef {(to: Polar, snap: boolean) => Outcome} Drag */

export const SIDES = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];

const SNAP_PIXELS = 5;
const SNAP_ANGLE = TURN / 24;
/** A ring snaps to others that are this long, in station spacings, and end within this angle of it. */
const WORTH_SHARING = 2;
const NEARBY = TURN / 6;

/**
 * @param {Canvas} canvas
 * @param {Hit} hit
 * @param {Polar} from where the pointer went down
 * @returns {Drag | null}
 */
export function dragOf(canvas, hit, from) {
  if (hit.kind === "piece") return pieceDrag(canvas, hit.piece, from);
  if (hit.kind === "name") return nameDrag(canvas, hit.station, from);
  if (hit.kind === "station" && hit.station.groups) {
    return hit.station.plain ? stopDrag(canvas, hit.station, from) : jointDrag(canvas, hit.station, from);
  }
  return null;
}

/**
 * @param {Canvas} canvas
 * @param {Piece} piece
 * @param {Polar} from
 */
function pieceDrag(canvas, piece, from) {
  return (piece.first.ring ? ringDrag : spokeDrag)(canvas, piece, from);
}

/**
 * A piece as it is in a map, which may be a later one.
 * @param {Atlas} atlas
 * @param {Piece} piece
 */
function latest(atlas, piece) {
  const now = atlas.pieces.includes(piece) ? piece : atlas.resolve(pickOf(piece))?.piece;
  if (now?.first.ring !== piece.first.ring) throw new Error("that track has changed meanwhile. Drag it again.");
  return now;
}

/**
 * @param {Piece} piece
 * @param {number} value its radius or its angle
 * @returns {(atlas: Atlas) => Change}
 */
function moveTo(piece, value) {
  return (atlas) => {
    const now = latest(atlas, piece);
    return movePiece(atlas, now, now.first.ring ? value - now.value : turn(now.value, value));
  };
}

/**
 * The track that a ring or spoke takes with it, in its colours, and a guide right across the map.
 * @param {Canvas} canvas
 * @param {{ring: boolean, group: number, value: number}} moved
 * @param {number} by
 */
function ghost(canvas, { ring, group, value }, by) {
  const { atlas } = canvas.editor;
  const axis = ring ? 0 : 1;
  /** @type {Polar[]} */
  const guide = ring
    ? [
        [value + by, 0],
        [value + by, TURN],
      ]
    : [
        [0, value + by],
        [500, value + by],
      ];
  const shapes = [svg("path", { d: pathData(canvas.frame, guide), class: "rm-guide" })];
  atlas.data.tracks.forEach((track, index) => {
    if (!track.groups.some((groups) => groups[axis] === group)) return;
    const path = track.path.map(
      ([radius, angle], i) =>
        /** @type {Polar} */ (
          track.groups[i]?.[axis] !== group ? [radius, angle] : ring ? [radius + by, angle] : [radius, angle + by]
        ),
    );
    const band = canvas.band(index, path);
    band.style.setProperty("stroke", atlas.line(track.lines[0] ?? "").color);
    shapes.push(band);
  });
  return shapes;
}

/**
 * @param {Canvas} canvas
 * @param {Piece} piece
 * @param {Polar} from
 * @returns {Drag}
 */
function ringDrag(canvas, piece, from) {
  const { atlas } = canvas.editor;
  const { group } = piece.first;
  const own = canvas.strokesOf(true, group);
  /** @param {Piece} other */
  const gap = (other) =>
    Math.min(
      ...own.flatMap((a) =>
        other.strokes.map(
          (b) =>
            Math.abs(turn((a.a[1] + a.b[1]) / 2, (b.a[1] + b.b[1]) / 2)) -
            (Math.abs(a.a[1] - a.b[1]) + Math.abs(b.a[1] - b.b[1])) / 2,
        ),
      ),
    );
  const rings = atlas.pieces.filter((other) => other.first.ring && other.value !== piece.value);
  const abreast = new Set(rings.filter((other) => gap(other) < 0.6 / other.value).map((other) => other.first.group));
  const partners = rings.filter(
    (other) => !abreast.has(other.first.group) && other.length > WORTH_SHARING && gap(other) < NEARBY,
  );
  return (to, snap) => {
    const radius = Math.max(0.5, piece.value + to[0] - from[0]);
    const partner = least(partners, (other) => Math.abs(other.value - radius));
    if (snap && partner && Math.abs(partner.value - radius) < canvas.reach(SNAP_PIXELS)) {
      const pick = pickOf(partner);
      return {
        preview: [
          ...canvas.bands(partner.strokes),
          ...ghost(canvas, { ring: true, group, value: piece.value }, partner.value - piece.value),
        ],
        words: `One ring with ${atlas.station(pick.from).name} – ${atlas.station(pick.to).name}. Hold Alt not to snap.`,
        change: (now) => shareRing(now, latest(now, piece), latest(now, partner)),
        unsnapped: moveTo(piece, radius),
      };
    }
    return {
      preview: ghost(canvas, { ring: true, group, value: piece.value }, radius - piece.value),
      words: `Radius ${rounded(radius)}`,
      change: moveTo(piece, radius),
    };
  };
}

/**
 * @param {Canvas} canvas
 * @param {Piece} piece
 * @param {Polar} from
 * @returns {Drag}
 */
function spokeDrag(canvas, piece, from) {
  return (to, snap) => {
    const free = piece.value + turn(from[1], to[1]);
    const round = SNAP_ANGLE * Math.round(free / SNAP_ANGLE);
    const angle = snap && Math.abs(round - free) * to[0] < canvas.reach(SNAP_PIXELS) ? round : free;
    return {
      preview: ghost(canvas, { ring: false, group: piece.first.group, value: piece.value }, angle - piece.value),
      words: `${degrees(angle)}° from north${angle === round ? ". Hold Alt not to snap." : ""}`,
      change: moveTo(piece, angle),
    };
  };
}

/**
 * A plain stop slides along its track. Pulled across, it takes the track, which close stops leave little of to grip.
 * @param {Canvas} canvas
 * @param {Station} station
 * @param {Polar} from
 * @returns {Drag}
 */
function stopDrag(canvas, station, from) {
  const { atlas } = canvas.editor;
  const piece = atlas.pieceAt(station);
  const across = piece && pieceDrag(canvas, piece, from);
  const gripped = atlas.alongTrack(station, from);
  return (to, snap) => {
    const at = atlas.alongTrack(station, to);
    if (across && apart(from, to) > Math.SQRT2 * apart(gripped, at)) return across(to, snap);
    return {
      preview: [canvas.spot(toPage(canvas.frame, at))],
      words: `${station.name} slides along its track`,
      change: (now) => slideStop(now, station.id, at),
    };
  };
}

/**
 * A junction or an end goes along whichever of its tracks is nearer to the pointer's way. Pulled across the only way
 * that it has, it takes that track along.
 * @param {Canvas} canvas
 * @param {Station} station
 * @param {Polar} from
 * @returns {Drag}
 */
function jointDrag(canvas, station, from) {
  const { atlas } = canvas.editor;
  const [ringGroup = -1, spokeGroup = -1] = station.groups ?? [];
  const onRing = canvas.strokesOf(true, ringGroup).length > 0;
  const onSpoke = canvas.strokesOf(false, spokeGroup).length > 0;
  const piece = onRing === onSpoke ? undefined : atlas.pieceAt(station);
  const across = piece && pieceDrag(canvas, piece, from);
  return (to, snap) => {
    const [outward, round] = [to[0] - from[0], turn(from[1], to[1])];
    const ring = Math.abs(outward) > Math.abs(round) * from[0];
    if (across && ring === onRing) return across(to, snap);
    const [radius, angle] = station.at;
    const moved = ring ? { ring, group: ringGroup, value: radius } : { ring, group: spokeGroup, value: angle };
    const spot = canvas.spot(toPage(canvas.frame, ring ? [radius + outward, angle] : [radius, angle + round]));
    return {
      preview: [...ghost(canvas, moved, ring ? outward : round), spot],
      words: `${station.name} takes its track with it`,
      change: (now) => moveJoint(now, station.id, ring, ring ? outward : round),
    };
  };
}

/**
 * The name goes to the side of its station that the pointer is on.
 * @param {Canvas} canvas
 * @param {Station} station
 * @param {Polar} from
 * @returns {Drag}
 */
function nameDrag(canvas, station, from) {
  const marker = canvas.marker(station);
  const start = toPage(canvas.frame, from);
  return (to) => {
    const at = toPage(canvas.frame, to);
    const eighths = Math.round(Math.atan2(at.x - marker.x, marker.y - at.y) / (TURN / 8));
    const side = SIDES.at(eighths) ?? "north";
    const carried = svg("g", { transform: `translate(${at.x - start.x} ${at.y - start.y})` }, canvas.nameBox(station));
    const copy = canvas.element("label", station)?.cloneNode(true);
    if (copy instanceof Element) carried.appendChild(copy).removeAttribute("id");
    const pointer = pathData({ ...marker, scale: canvas.frame.scale }, [
      [0, (eighths * TURN) / 8],
      [1, (eighths * TURN) / 8],
    ]);
    return {
      preview: [svg("path", { d: pointer, class: "rm-guide" }), carried],
      words: `${station.name} to the ${side}`,
      change: (now) => ({
        label: `Move the name ${station.name}`,
        edits: decide(now, "stations", station.id, { side }),
      }),
    };
  };
}
