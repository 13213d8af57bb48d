// The map on the screen, and what is drawn over it: the pick, the pins, a cycle, and a drag's preview.

import { highlightLine, Viewer } from "../export/html/viewer.js";
import { part, svg } from "./dom.js";
import { apart, least, nearestOn, pathData, toPage, toPolar } from "./geometry.js";

/** @import {Piece, Stroke} from "./atlas.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Picked, Polar, Station} from "./types.js" */
/** @import {Point} from "../export/html/viewer.js" */

/** @typedef {{kind: "name" | "station", station: Station} | {kind: "piece", piece: Piece} | {kind: "line", id: string}} Hit */

/** How near the pointer must come to a station or to track, in pixels. */
const STATION_PIXELS = 7;
const TRACK_PIXELS = 6;
const FOCUS_ZOOM = 3;

export class Canvas {
  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    /** Marks lie under the lines, as a highlighter's would, or over everything. */
    this.layers = { hover: svg("g"), picked: svg("g"), pins: svg("g"), cycle: svg("g"), preview: svg("g") };
    Object.entries(this.layers).forEach(([name, layer]) => layer.classList.add("rm-layer", `rm-${name}`));
    this.viewer = new Viewer(part("map"), this.parse());
    this.viewer.addButtons(part("zoom"));
    this.viewer.onMove = () => {
      for (const layer of Object.values(this.layers)) layer.style.setProperty("--pixel", `${this.viewer.pixel}px`);
      this.layers.pins.style.setProperty("--zoom", String(this.viewer.pixel));
    };
    this.viewer.apply();
    /** @type {Map<string, Point>} */
    this.markers = new Map();
    this.mark();
    this.shownFrame = this.frame;
    editor.on("map", () => this.showMap());
    editor.on("picked", () => this.mark());
    editor.on("answer", () => {
      if (editor.waiting === 0) this.layers.preview.replaceChildren();
      this.mark();
    });
  }

  get frame() {
    return this.editor.atlas.data.frame;
  }

  /** Whoever has zoomed in is looking at the network, which then stays still even if it has moved on its page. */
  showMap() {
    const { middle, pixel, zoom } = this.viewer;
    const before = this.shownFrame;
    this.shownFrame = this.frame;
    this.markers.clear();
    this.layers.hover.replaceChildren();
    this.viewer.show(this.parse());
    if (zoom > 1 && JSON.stringify(before) !== JSON.stringify(this.frame))
      this.viewer.lookAt(toPage(this.frame, toPolar(before, middle)), (pixel * this.frame.scale) / before.scale);
  }

  parse() {
    const parsed = new DOMParser().parseFromString(this.editor.atlas.data.svg, "image/svg+xml");
    const map = /** @type {SVGSVGElement} */ (document.adoptNode(parsed.querySelector("svg") ?? svg("svg")));
    // A browser would show the title as a tip wherever the pointer rests.
    map.querySelector(":scope > title")?.remove();
    map.ariaHidden = "true";
    map.getElementById("lines")?.before(this.layers.hover, this.layers.picked);
    map.append(this.layers.cycle, this.layers.pins, this.layers.preview);
    return map;
  }

  /**
   * @param {string} kind such as "label"
   * @param {Station} station
   */
  element(kind, station) {
    const element = this.viewer.svg.getElementById(`${kind}-${station.key}`);
    return element instanceof SVGGraphicsElement ? element : null;
  }

  /**
   * Where a station's marker is, which may have slid from its place in the layout to suit its name.
   * @param {Station} station
   */
  marker(station) {
    const known = this.markers.get(station.id);
    if (known) return known;
    const box = this.element("station", station)?.lastElementChild;
    const { x, y, width, height } =
      box instanceof SVGGraphicsElement ? box.getBBox() : { ...toPage(this.frame, station.at), width: 0, height: 0 };
    const middle = { x: x + width / 2, y: y + height / 2 };
    this.markers.set(station.id, middle);
    return middle;
  }

  /** @param {{clientX: number, clientY: number}} event */
  polarAt(event) {
    return toPolar(this.frame, this.viewer.toPicture({ x: event.clientX, y: event.clientY }));
  }

  /**
   * In station spacings.
   * @param {number} pixels
   */
  reach(pixels) {
    return (pixels * this.viewer.pixel) / this.frame.scale;
  }

  /**
   * @param {Element} target
   * @param {PointerEvent} event
   * @returns {Hit | null}
   */
  hit(target, event) {
    const { data, pieces } = this.editor.atlas;
    const at = this.polarAt(event);
    const [, kind, key] = target.closest("[id]")?.id.match(/^(label|second|station|legend)-(.*)$/) ?? [];
    const line = data.lines.find((each) => kind === "legend" && each.key === key);
    if (line) return { kind: "line", id: line.id };
    const under = data.stations.find((each) => kind !== "legend" && each.key === key);
    if (under && kind === "station") return { kind: "station", station: under };
    /** @param {Station} station */
    const offStation = (station) => apart(toPolar(this.frame, this.marker(station)), at);
    const station = least(data.stations, offStation);
    // Stations must leave the track between them to be picked, however small the map is shown.
    if (station && offStation(station) < Math.min(0.3, this.reach(STATION_PIXELS))) return { kind: "station", station };
    if (under) return { kind: "name", station: under };
    /** @param {Piece} piece */
    const offTrack = (piece) =>
      Math.min(...piece.strokes.map((stroke) => apart(nearestOn(stroke, at), at) - this.width(stroke.step.track) / 2));
    const piece = least(pieces, offTrack);
    return piece && offTrack(piece) < this.reach(TRACK_PIXELS) ? { kind: "piece", piece } : null;
  }

  /**
   * Of a bundle, in station spacings.
   * @param {number} track
   */
  width(track) {
    return this.editor.atlas.track(track).lines.length * this.frame.pitch;
  }

  /**
   * A band along some track, as wide as its bundle and a margin.
   * @param {number} track
   * @param {Polar[]} path
   */
  band(track, path = this.editor.atlas.track(track).path) {
    const band = svg("path", { d: pathData(this.frame, path), class: "rm-band" });
    band.style.setProperty("--width", `${this.width(track) * this.frame.scale}px`);
    return band;
  }

  /** @param {Stroke[]} strokes */
  bands(strokes) {
    return strokes.map(({ a, b, step }) => this.band(step.track, [a, b]));
  }

  /** @param {Point} at */
  spot({ x, y }) {
    const spot = svg("path", { d: `M${x} ${y}h0`, class: "rm-band" });
    spot.style.setProperty("--width", `${0.7 * this.frame.scale}px`);
    return spot;
  }

  /** @param {Station} station */
  nameBox(station) {
    const label = this.element("label", station);
    const { x, y, width, height } = label?.getBBox() ?? new DOMRect();
    return svg("rect", {
      x: x - 1,
      y,
      width: width + 2,
      height,
      rx: 2,
      transform: label?.getAttribute("transform") ?? "",
    });
  }

  /**
   * All that moves with a ring or a spoke.
   * @param {boolean} ring
   * @param {number} group
   */
  strokesOf(ring, group) {
    return this.editor.atlas.ways
      .flatMap((way) => way.strokes)
      .filter((stroke) => stroke.ring === ring && stroke.group === group);
  }

  /** @param {Hit | null} hit */
  hover(hit) {
    const marks = [];
    if (hit?.kind === "piece") marks.push(...this.bands(hit.piece.strokes));
    if (hit?.kind === "station") marks.push(this.spot(this.marker(hit.station)));
    if (hit?.kind === "name") marks.push(this.nameBox(hit.station));
    this.layers.hover.replaceChildren(...marks);
  }

  /** @param {Picked} picked */
  marks(picked) {
    const { atlas } = this.editor;
    if (picked?.kind === "station")
      return [this.spot(this.marker(atlas.station(picked.id))), this.nameBox(atlas.station(picked.id))];
    return picked?.kind === "track" ? this.bands(atlas.resolve(picked)?.way.strokes ?? []) : [];
  }

  mark() {
    const { atlas, picked, cycle } = this.editor;
    this.layers.picked.replaceChildren(...this.marks(picked));
    this.layers.cycle.replaceChildren(...this.cycleBands(cycle));
    const line = picked?.kind === "line" ? picked.id : "";
    const calls = atlas.data.stations.filter((station) => station.lines?.includes(line)).map((station) => station.key);
    highlightLine(this.viewer.svg, atlas.lines.get(line)?.key ?? null, calls);
    this.layers.pins.replaceChildren(...atlas.data.decisions.flatMap((decision) => this.pin(decision)));
  }

  /**
   * The parts of an interchange need have no track between them, so they are joined here.
   * @param {number[]} cycle
   */
  cycleBands(cycle) {
    /** @type {Map<string, Polar[]>} */
    const parts = new Map();
    for (const { from, to, path } of cycle.map((track) => this.editor.atlas.track(track))) {
      if (from !== null) parts.set(from, [...(parts.get(from) ?? []), ...path.slice(0, 1)]);
      if (to !== null) parts.set(to, [...(parts.get(to) ?? []), ...path.slice(-1)]);
    }
    const joins = [...parts.values()].map((ends) => {
      const points = ends.map((at) => Object.values(toPage(this.frame, at)).join(" "));
      return svg("path", { d: `M${points.join("L")}`, class: "rm-band" });
    });
    return [...cycle.map((track) => this.band(track)), ...joins];
  }

  /**
   * The direction from a station's marker in which a pin covers none of its name.
   * @param {Station} station
   */
  awayFromName(station) {
    const [name, marker] = ["label", "station"].map((kind) => this.element(kind, station)?.getBoundingClientRect());
    if (!name || !marker) return { x: 0, y: 0 };
    const x = marker.left + marker.right - name.left - name.right;
    const y = marker.top + marker.bottom - name.top - name.bottom;
    return { x: x / (Math.hypot(x, y) || 1), y: y / (Math.hypot(x, y) || 1) };
  }

  /** @param {import("./types.js").Decision} decision */
  pin(decision) {
    const { table, index, values, subject, tracks, words } = decision;
    const unmet = decision.unmet || this.editor.rivals.includes(decision);
    const { atlas } = this.editor;
    const station = table === "lines" ? undefined : atlas.stations.get(subject ?? "");
    const middle = tracks[Math.floor(tracks.length / 2)];
    let at = null;
    let away = { x: 0, y: 0 };
    if (middle !== undefined) {
      const [a = [0, 0], b = a] = atlas.track(middle).path;
      at = toPage(this.frame, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
    } else if (station && (table === "places" || "side" in values || "slant" in values)) {
      at = this.marker(station);
      away = this.awayFromName(station);
    }
    if (!at) return [];
    const title = svg("title");
    title.textContent = words.join("; ") || `The name of ${station?.name}`;
    const d = `m${6 * away.x} ${6 * (away.y - 1)} 6 6-6 6-6-6Z`;
    const head = svg("path", { d, class: unmet ? "rm-unmet" : "" }, title);
    return [svg("g", { transform: `translate(${at.x} ${at.y})`, "data-pin": `${table} ${index}` }, head)];
  }

  /**
   * Brings stations and tracks into view.
   * @param {string[]} stations
   * @param {number[]} tracks
   */
  focus(stations, tracks = []) {
    const { atlas } = this.editor;
    const places = [
      ...stations.flatMap((id) => (atlas.stations.has(id) ? [atlas.station(id).at] : [])),
      ...tracks.flatMap((track) => atlas.track(track).path),
    ];
    const points = places.map((at) => toPage(this.frame, at));
    if (points.length === 0) return;
    const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    this.viewer.focus(
      { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y },
      Math.max(FOCUS_ZOOM, this.viewer.zoom),
    );
  }
}
