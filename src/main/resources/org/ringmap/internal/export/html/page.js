// The web page of a map. All that it knows of lines and stations is in the page's list of stops.

import { attachSearch } from "./search.js";
import { distance, highlightLine, Viewer } from "./viewer.js";

/** The height, in pixels, that names have after a station is found. */
const READABLE_PIXELS = 15;
const DOUBLE_TAP_MILLISECONDS = 350;
const DOUBLE_TAP_PIXELS = 30;
const DOUBLE_TAP_ZOOM = 2;

const host = /** @type {HTMLElement} */ (document.getElementById("rm-map"));
const status = /** @type {HTMLElement} */ (document.getElementById("rm-status"));
const map = /** @type {SVGSVGElement} */ (host.querySelector("svg"));
const viewer = new Viewer(host, map);
const lists = [...document.querySelectorAll("details")];
const found = document.createElementNS(map.namespaceURI, "circle");
found.classList.add("rm-found");
/** @type {string | null} */
let shown = null;
/** @type {{at: import("./viewer.js").Point, time: number} | null} */
let lastTap = null;

/** @param {Element} list */
function stopsOf(list) {
  return [...list.querySelectorAll("a")];
}

/** @param {string | null} line its key */
function showLine(line) {
  shown = line;
  const own = lists.find((list) => list.dataset.line === line);
  highlightLine(map, line, own ? stopsOf(own).map((stop) => stop.dataset.station ?? "") : []);
  for (const list of lists) {
    list.open = list === own;
    map.getElementById(`legend-${list.dataset.line}`)?.setAttribute("aria-pressed", String(list === own));
  }
  status.textContent = own?.querySelector("summary")?.textContent ?? "";
}

/** @param {string} key */
function linesAt(key) {
  return lists
    .filter((list) => stopsOf(list).some((stop) => stop.dataset.station === key))
    .map((list) => list.dataset.label)
    .join(" · ");
}

/**
 * @param {string} key
 * @param {string} name
 */
function showStation(key, name) {
  const marker = map.getElementById(`station-${key}`);
  if (!(marker instanceof SVGGraphicsElement)) return;
  const box = marker.getBBox();
  const em = Number(map.getElementById(`label-${key}`)?.getAttribute("font-size") ?? 10);
  viewer.focus(box, (viewer.pixel * viewer.zoom * READABLE_PIXELS) / em);
  found.setAttribute("cx", String(box.x + box.width / 2));
  found.setAttribute("cy", String(box.y + box.height / 2));
  found.setAttribute("r", String(Math.hypot(box.width, box.height) / 2 + em / 2));
  map.append(found);
  status.textContent = `${name}: ${linesAt(key)}`;
}

const stations = new Map(lists.flatMap(stopsOf).map((stop) => [stop.dataset.station ?? "", stop.text]));
const seconds = new Map(lists.flatMap(stopsOf).map((stop) => [stop.dataset.station, stop.dataset.second]));
const findables = [...stations].map(([key, name]) => ({
  name,
  second: seconds.get(key) ?? "",
  hint: linesAt(key),
  choose() {
    // On a phone this puts away the keyboard, which would hide the station.
    host.focus();
    showLine(null);
    showStation(key, name);
  },
}));
attachSearch(/** @type {HTMLInputElement} */ (document.getElementById("rm-search")), () => findables);
viewer.addButtons(document.querySelector("header") ?? host);

for (const list of lists) {
  const line = list.dataset.line ?? "";
  const summary = list.querySelector("summary");
  summary?.addEventListener("click", (event) => {
    event.preventDefault();
    showLine(shown === line ? null : line);
    // A list above this one may have closed, and taken this one out of view with it.
    if (shown) list.scrollIntoView({ block: "start" });
    // Whoever has zoomed in may be looking at a part that the line does not reach.
    const track = map.getElementById(`line-${line}`);
    if (shown && viewer.zoom > 1 && track instanceof SVGGraphicsElement) viewer.focus(track.getBBox(), viewer.zoom);
  });
  for (const stop of stopsOf(list)) {
    stop.addEventListener("click", (event) => {
      event.preventDefault();
      showStation(stop.dataset.station ?? "", stop.text);
    });
  }
  // It is no stop for Tab, since it may be off the screen, and the list has the same line.
  const entry = map.getElementById(`legend-${line}`);
  if (entry instanceof SVGElement) {
    Object.assign(entry, { role: "button", ariaLabel: summary?.textContent, ariaPressed: "false" });
  }
}
// A screen reader gets the list of stops in place of hundreds of loose names.
for (const layer of map.querySelectorAll(":scope > g:not(#legend)")) layer.ariaHidden = "true";

viewer.onTap = (/** @type {Element} */ target, /** @type {PointerEvent} */ event) => {
  const at = { x: event.clientX, y: event.clientY };
  const twice =
    lastTap !== null &&
    event.timeStamp - lastTap.time < DOUBLE_TAP_MILLISECONDS &&
    distance(lastTap.at, at) < DOUBLE_TAP_PIXELS;
  lastTap = twice ? null : { at, time: event.timeStamp };
  if (twice) return viewer.zoomBy(DOUBLE_TAP_ZOOM, viewer.toPicture(at));
  const [, kind, key = ""] = target.closest("[id]")?.id.match(/^(legend|line|station|label)-(.*)$/) ?? [];
  const name = stations.get(key);
  found.remove();
  if ((kind === "station" || kind === "label") && name) showStation(key, name);
  else showLine(key !== shown && lists.some((list) => list.dataset.line === key) ? key : null);
};
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  found.remove();
  showLine(null);
});
