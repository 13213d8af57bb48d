// The job's editions, and what the map that is shown takes from the inputs.

import { button, checkbox, choice, field, hint, html, part, refill, row, section } from "./dom.js";

/** @import {Editor} from "./editor.js" */
/** @import {Station} from "./types.js" */

/** How far a frame reaches beyond the stations at its corners, in degrees. */
const MARGIN = 0.001;

/**
 * The choice of the edition in the page's bar.
 * @param {Editor} editor
 */
export function attachEditions(editor) {
  function render() {
    const { editions, edition } = editor.atlas.data;
    const choices = ["", ...editions].map((name) => /** @type {[string, string]} */ ([name, name || "Main map"]));
    const list = choice("Edition", edition, choices, (name) => editor.send("edition", () => ({ name })));
    refill(part("editions"), editions.length > 0 ? [list] : []);
  }
  editor.on("answer", render);
  render();
}

/** @param {Editor} editor */
export function editionsSection(editor) {
  const { edition } = editor.atlas.data;
  const add = (/** @type {string} */ name) =>
    editor.change(() => ({ label: `Add the edition ${name}`, addEdition: name.trim() }));
  const remove = () => editor.change(() => ({ label: `Remove the edition ${edition}`, removeEdition: edition }));
  return section(
    "Editions",
    hint(
      edition
        ? `What you change holds for ${edition} alone, but for the places of track and stations, which all share.`
        : "What you change here holds for every edition.",
    ),
    row(
      field("Add an edition", "", add, { placeholder: "night" }),
      edition !== "" && button(`Remove ${edition}`, remove),
    ),
  );
}

/** @param {Editor} editor */
export function selectionSection(editor) {
  const { keys } = editor.atlas.data;
  /**
   * @param {string} key
   * @param {unknown} value
   */
  const set = (key, value) => editor.change(() => ({ label: `Change the ${key}`, keys: { [key]: value || null } }));
  /**
   * @param {string} label
   * @param {string} key
   * @param {string} placeholder
   */
  const text = (label, key, placeholder) =>
    field(label, [keys[key] ?? []].flat().join(", "), (value) => set(key, value.trim()), { placeholder });
  const days = ["weekday", "saturday", "sunday"].map((day) => /** @type {[string, string]} */ ([day, day]));
  return section(
    "What it shows",
    row(text("Modes", "modes", "All on rails"), text("Language", "language", "As in the feed")),
    row(
      choice("Day", String(keys.day ?? "weekday"), days, (day) => set("day", day)),
      text("Hours", "hours", "06:30-20:00"),
    ),
    row(
      text("Frame", "area", "South, west, north, east"),
      button("Choose corners…", () => chooseCorners(editor, (area) => set("area", area))),
    ),
    checkbox("Transfers as walks", keys.walks === true, (on) => set("walks", on)),
    checkbox("What the input has as planned", keys.planned === true, (on) => set("planned", on)),
  );
}

/** @param {Editor} editor */
export function circlesField(editor) {
  /** @param {string} text */
  const set = (text) =>
    editor.change(() => ({
      label: "Choose the circles",
      keys: { rings: text.trim() ? text.split(",").map((each) => each.trim()) : null, pick: null },
      layout: "fresh",
    }));
  const now = [editor.atlas.data.keys.rings ?? []].flat().join(", ");
  return html(
    "div",
    {},
    field("Lines drawn as circles", now, set, { placeholder: "Chosen; or such as 2+6" }),
    hint("This lays the map out anew."),
  );
}

/**
 * @param {Editor} editor
 * @param {(area: string) => unknown} done
 * @param {Station[]} corners those that have been chosen
 */
function chooseCorners(editor, done, corners = []) {
  editor.sendOn({
    prompt: `Click the station at ${corners.length === 0 ? "one" : "the opposite"} corner of the frame.`,
    take(picked) {
      if (picked?.kind !== "station") return false;
      const both = [...corners, editor.atlas.station(picked.id)];
      const [lons, lats] = [both.map(({ real }) => real[0]), both.map(({ real }) => real[1])];
      const low = [lats, lons].map((each) => Math.min(...each) - MARGIN);
      const high = [lats, lons].map((each) => Math.max(...each) + MARGIN);
      // This errand must be over before the next begins.
      if (both.length < 2) setTimeout(() => chooseCorners(editor, done, both));
      else done([...low, ...high].map((each) => each.toFixed(4)).join(","));
      return true;
    },
  });
}
