// The map as a whole: its page, its centre and its layout.

import { hidden, recentre } from "./changes.js";
import { button, checkbox, choice, field, hint, html, lineChip, row, section, svg } from "./dom.js";
import { circlesField, editionsSection, selectionSection } from "./editions-panel.js";
import { apart, least, metres, pathData, toPage } from "./geometry.js";
import { ask } from "./messages.js";
import { planTrack } from "./service-panel.js";

/** @import {Atlas} from "./atlas.js" */
/** @import {Editor} from "./editor.js" */
/** @import {Alternative, Polar} from "./types.js" */

const PAPERS = ["auto", "A6", "A5", "A4", "A3", "A2", "A1", "A0", "2A0", "4A0", "letter", "tabloid"].flatMap((size) =>
  size === "auto" ? [size] : [size, `${size}-portrait`],
);

/** @param {Editor} editor */
export function mapPanel(editor) {
  const { keys, themes, figures, lines } = editor.atlas.data;
  /**
   * @param {string} key
   * @returns {(value: unknown) => Promise<boolean>}
   */
  const set = (key) => (value) =>
    editor.change(() => ({ label: `Change the ${key}`, keys: { [key]: value === "" ? null : value } }));
  /**
   * @param {string} label
   * @param {string} key
   * @param {string[]} values the first is the default
   */
  function among(label, key, values) {
    const now = String(keys[key] ?? values[0]);
    return choice(
      label,
      now,
      [...new Set([...values, now])].map((value) => [value, value]),
      set(key),
    );
  }
  const formats = [keys.format ?? ["svg", "png"]].flat().flatMap((each) =>
    String(each)
      .toLowerCase()
      .split(/\s*,\s*/),
  );
  const formatBoxes = ["svg", "pdf", "png", "html"].map((format) => {
    const others = formats.filter((each) => each !== format);
    return checkbox(
      format.toUpperCase(),
      formats.includes(format),
      (wanted) => set("format")(wanted ? [...formats, format] : others),
      { disabled: others.length === 0 },
    );
  });
  return [
    section(
      "Page",
      field("Title", String(keys.title ?? ""), set("title")),
      field("Credit", String(keys.credit ?? ""), set("credit"), { placeholder: "From the feed" }),
      row(among("Theme", "theme", themes), among("Paper", "paper", PAPERS)),
      row(
        button("Fit the page", () => editor.change(() => ({ label: "Fit the page", newPage: true })), {
          title: "Fills the paper again, and sets all names anew and as large as they can be",
        }),
      ),
    ),
    section(
      "Layout",
      row(
        button("Improve what is not pinned", () => editor.improve()),
        button("Alternatives…", () => browseAlternatives(editor, false)),
      ),
      circlesField(editor),
    ),
    section(
      `Centre: ${centreInWords(editor.atlas, figures.centre)}`,
      row(
        button("Choose on the map…", () => chooseCentre(editor)),
        button("Compare centres…", () => browseAlternatives(editor, true)),
      ),
      hint("A new centre lays the map out anew, and releases the pins on track and stations."),
    ),
    section(
      "Lines",
      row(...lines.map((line) => lineChip(line, () => editor.pick({ kind: "line", id: line.id })))),
      row(...hidden(editor.atlas, "lines").map(({ name, show }) => button(`Show ${name}`, () => editor.change(show)))),
      row(button("Add a line…", () => planTrack(editor, null, ""))),
    ),
    selectionSection(editor),
    editionsSection(editor),
    section("Saving writes", row(...formatBoxes)),
  ];
}

/**
 * @param {Atlas} atlas
 * @param {string} centre a station's name, or LAT,LON
 */
function centreInWords(atlas, centre) {
  const [lat = NaN, lon = NaN] = centre.split(",").map(Number);
  const nearest = least(atlas.data.stations, (station) => metres(station.real, [lon, lat]));
  return Number.isNaN(lat + lon) ? centre : `near ${nearest?.name}`;
}

/** @param {Editor} editor */
function chooseCentre(editor) {
  editor.sendOn({
    prompt: "Click a station, or a point between the lines, to make it the centre.",
    take(picked, at) {
      editor.change((atlas) =>
        recentre(atlas, picked?.kind === "station" ? atlas.station(picked.id).word : realPlace(atlas, at)),
      );
      return true;
    },
  });
}

/**
 * About where a point of the map really is, judged by the stations round it, as LAT,LON.
 * @param {Atlas} atlas
 * @param {Polar} at
 */
function realPlace(atlas, at) {
  let [lon, lat, total] = [0, 0, 0];
  for (const station of atlas.data.stations) {
    const weight = (apart(station.at, at) + 0.01) ** -4;
    lon += weight * station.real[0];
    lat += weight * station.real[1];
    total += weight;
  }
  return `${(lat / total).toFixed(5)},${(lon / total).toFixed(5)}`;
}

/**
 * @param {Editor} editor
 * @param {boolean} anyCentre
 */
async function browseAlternatives(editor, anyCentre) {
  const found = (await editor.send("alternatives", () => ({ anyCentre })))?.alternatives;
  if (!found) return;
  const cards = found.map((layout, alternative) => {
    const moves = layout.centre !== editor.atlas.data.figures.centre;
    const choose = () => {
      dialog.close();
      editor.change((atlas) => ({
        ...(moves ? recentre(atlas, layout.centre) : {}),
        label: "Choose an alternative",
        layout: "alternative",
        alternative,
      }));
    };
    return html(
      "button",
      { type: "button", onclick: choose },
      thumbnail(editor.atlas, layout),
      html("b", {}, anyCentre ? centreInWords(editor.atlas, layout.centre) : `Layout ${alternative + 1}`),
      summary(layout),
    );
  });
  const pins = anyCentre
    ? "Another centre releases the pins on track and stations."
    : "Your pins are applied to the one that you choose.";
  const dialog = ask(
    anyCentre ? "Other centres" : "Other layouts",
    [
      hint(`Your map has ${summary(editor.atlas.data.figures)}. ${pins}`),
      html("div", { className: "rm-cards" }, ...cards),
    ],
    [["Keep my map", () => {}]],
  );
}

/** @param {import("./types.js").MapData["figures"]} figures */
function summary({ namePt, paper, corners, bearing }) {
  return `${namePt.toFixed(1)} pt on ${paper}, ${corners} corners, bearings ${bearing}° off`;
}

/**
 * @param {Atlas} atlas
 * @param {Alternative} layout
 */
function thumbnail(atlas, { tracks }) {
  const frame = { x: 0, y: 0, scale: 1 };
  const points = tracks.flatMap((track) => track.path.map((at) => toPage(frame, at)));
  const [xs, ys] = [points.map((point) => point.x), points.map((point) => point.y)];
  const [left, top] = [Math.min(...xs) - 2, Math.min(...ys) - 2];
  const paths = tracks.map(({ path, lines }) =>
    svg("path", {
      d: pathData(frame, path),
      stroke: atlas.lines.get(lines[0] ?? "")?.color ?? "gray",
      "stroke-width": 1.5 + lines.length / 2,
    }),
  );
  return svg("svg", { viewBox: `${left} ${top} ${Math.max(...xs) + 2 - left} ${Math.max(...ys) + 2 - top}` }, ...paths);
}
