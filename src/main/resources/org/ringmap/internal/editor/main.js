// Starts the editor, and joins its parts to the page.

import { attachSearch } from "../export/html/search.js";
import { Canvas } from "./canvas.js";
import { hidden } from "./changes.js";
import { button, hint, html, part, refill } from "./dom.js";
import { Editor } from "./editor.js";
import { attachEditions } from "./editions-panel.js";
import { attachGeography } from "./geography.js";
import { attachKeyboard, showKeys } from "./keyboard.js";
import { kinksPanel } from "./kinks-panel.js";
import { notesPanel, openNotes, pinsPanel } from "./list-panels.js";
import { mapPanel } from "./map-panel.js";
import { say } from "./messages.js";
import { attachPointer } from "./pointer.js";
import { offerExport, offerUnsavedWork, save } from "./saving.js";
import { command, stopWork } from "./server.js";
import { linePanel, stationPanel } from "./station-panel.js";
import { trackPanel } from "./track-panel.js";

const FIRST_STEPS = [
  ["Drag a ring", "in or out, or a spoke round."],
  ["Drag a station", "along its line, or a name to another side."],
  ["Click track", "to turn or straighten it, or to order its lines."],
  ["Open Kinks", "for the moves that save corners."],
  ["Click a station", "to rename, merge or hide it, or to add symbols, a walk or planned track."],
  ["Click a line", "in the legend to rename or recolour it."],
];

/** @param {Editor} editor */
function selectionPanel(editor) {
  const { picked } = editor;
  if (picked?.kind === "track") return trackPanel(editor, picked);
  if (picked) return (picked.kind === "line" ? linePanel : stationPanel)(editor, picked.id);
  return [
    html("h2", {}, "Steer the map"),
    ...FIRST_STEPS.map(([deed, rest]) => html("p", {}, html("b", {}, deed), ` ${rest}`)),
    hint("The neighbourhood gives way, and the map stays concentric. Scroll to zoom, and drag the paper to pan."),
  ];
}

/** @param {Canvas} canvas */
function attachPanels(canvas) {
  const { editor } = canvas;
  const panels = [
    { name: "Edit", count: () => 0, content: () => selectionPanel(editor) },
    { name: "Map", count: () => 0, content: () => mapPanel(editor) },
    { name: "Kinks", count: () => 0, content: () => kinksPanel(canvas) },
    { name: "Pins", count: () => editor.atlas.data.decisions.length, content: () => pinsPanel(canvas) },
    { name: "Notes", count: () => openNotes(editor).length, content: () => notesPanel(canvas) },
  ];
  let open = panels[0];

  function render() {
    const tabs = panels.map((panel) => {
      const show = () => {
        open = panel;
        render();
      };
      const tab = button(panel.name, show, { role: "tab", ariaSelected: String(panel === open) });
      if (panel.count() > 0) tab.append(html("small", {}, String(panel.count())));
      return tab;
    });
    refill(part("tabs"), tabs);
    refill(part("panel"), open?.content() ?? []);
  }

  editor.on("answer", render);
  editor.on("picked", () => {
    // One goes down a list without being taken from it.
    if (editor.picked && !editor.errand && !document.activeElement?.matches(".rm-lead")) open = panels[0];
    render();
  });
  render();
}

/** @param {Editor} editor */
function attachBar(editor) {
  function render() {
    const { answer, atlas } = editor;
    const { paper, namePt, corners, bearing } = atlas.data.figures;
    document.title = `${answer.saved ? "" : "• "}${atlas.data.name} – Ringmap`;
    part("name").textContent = atlas.data.name;
    part("state").textContent = answer.saved ? "" : "Not saved";
    part("figures").textContent =
      `${paper} · names ${namePt.toFixed(1)} pt · ${corners} corners · bearings ${bearing}° off`;
    Object.assign(part("undo"), { disabled: !answer.undo, title: `Undo: ${answer.undo ?? "nothing"}` });
    Object.assign(part("redo"), { disabled: !answer.redo, title: `Redo: ${answer.redo ?? "nothing"}` });
  }
  part("undo").onclick = () => editor.send("undo");
  part("redo").onclick = () => editor.send("redo");
  part("save").onclick = () => save(editor);
  part("keys").onclick = showKeys;
  part("export").onclick = () => offerExport(editor);
  editor.on("answer", render);
  render();
}

/** @param {Canvas} canvas */
function attachFinder(canvas) {
  const { editor } = canvas;
  /**
   * @param {"station" | "line"} kind
   * @param {string} id
   */
  const show = (kind, id) => () => {
    part("map").focus();
    editor.pick({ kind, id });
    canvas.focus(kind === "station" ? [id] : [], kind === "line" ? editor.atlas.tracksOf({ kind, id }) : []);
  };
  attachSearch(/** @type {HTMLInputElement} */ (part("search")), () => [
    ...editor.atlas.data.lines.map(({ id, label, caption }) => ({
      name: label || caption,
      also: caption,
      hint: `Line: ${caption}`,
      choose: show("line", id),
    })),
    ...editor.atlas.data.stations.map(({ id, name, second, lines = [] }) => ({
      name,
      second,
      hint: lines.map((line) => editor.atlas.line(line).label).join(" · "),
      choose: show("station", id),
    })),
    ...[...hidden(editor.atlas, "lines"), ...hidden(editor.atlas, "stations")].map((each) => ({
      name: each.name,
      hint: "Hidden",
      choose: () => say("note", `${each.name} is hidden.`, [["Show it", () => editor.change(each.show)]]),
    })),
  ]);
}

async function start() {
  part("stop").onclick = stopWork;
  const answer = await command("map", {});
  if (!answer.map) throw new Error(answer.error);
  const editor = new Editor(answer, answer.map);
  const canvas = new Canvas(editor);
  const toggleGeography = attachGeography(canvas);
  part("geography").onclick = toggleGeography;
  attachPointer(canvas);
  attachKeyboard(editor, toggleGeography);
  attachPanels(canvas);
  attachBar(editor);
  attachEditions(editor);
  attachFinder(canvas);
  const closeMenu = () => part("menu").replaceChildren();
  editor.on("picked", closeMenu);
  part("menu").addEventListener("click", closeMenu);
  ["wheel", "pointerdown", "keydown"].forEach((type) =>
    part("map").addEventListener(type, closeMenu, { capture: true }),
  );
  part("map").focus();
  document.body.ariaBusy = "false";
  if (answer.notices.length > 0) say("note", answer.notices.join(" "));
  offerUnsavedWork(editor);
}

start().catch((error) => say("error", error instanceof Error ? error.message : String(error)));
