// The mouse, a pen or a finger on the map. What is not a drag of something is left to the viewer.

import { isTap } from "../export/html/viewer.js";
import { pickOf } from "./atlas.js";
import { part } from "./dom.js";
import { dragOf } from "./drags.js";
import { goToDecision } from "./list-panels.js";
import { help } from "./messages.js";
import { showTrackMenu } from "./track-panel.js";

/** @import {Canvas, Hit} from "./canvas.js" */
/** @import {Drag, Outcome} from "./drags.js" */
/** @import {Picked} from "./types.js" */

const IDLE = "Drag a ring, a spoke, a station or a name. Click track to turn or straighten it.";

/** @param {Hit | null} hit */
function helpFor(hit) {
  if (hit?.kind === "piece")
    return `Drag this ${hit.piece.first.ring ? "ring in or out" : "spoke round"}, or click to turn or straighten it.`;
  if (hit?.kind === "name") return "Drag the name to another side, or click to change it.";
  if (hit?.kind === "station")
    return `${hit.station.name}: drag it along its line, or across to take the track, or click to change it.`;
  return hit ? "Click to rename, recolour or hide this line." : IDLE;
}

/**
 * @param {Hit | null} hit
 * @returns {Picked}
 */
function pickedBy(hit) {
  if (hit?.kind === "piece") return pickOf(hit.piece);
  return hit && (hit.kind === "line" ? { kind: "line", id: hit.id } : { kind: "station", id: hit.station.id });
}

/**
 * @param {import("./atlas.js").Atlas} atlas
 * @param {Hit} hit in an earlier map
 * @returns {Hit | null}
 */
function sameIn(atlas, hit) {
  if (hit.kind === "line") return null;
  if (hit.kind === "piece") {
    const piece = atlas.resolve(pickOf(hit.piece))?.piece;
    return piece ? { ...hit, piece } : null;
  }
  const station = atlas.stations.get(hit.station.id);
  return station ? { ...hit, station } : null;
}

/** @param {Canvas} canvas */
export function attachPointer(canvas) {
  const { editor, viewer } = canvas;
  const host = part("map");
  /** @type {{hit: Hit, drag: Drag, target: Element, down: PointerEvent, outcome: Outcome | null} | null} */
  let held = null;

  function letGo() {
    held = null;
    canvas.layers.preview.replaceChildren();
    help(IDLE);
  }

  /**
   * @param {Element} target
   * @param {PointerEvent} event
   */
  function tap(target, event) {
    const pin = target.closest("[data-pin]")?.getAttribute("data-pin");
    const decision = editor.atlas.data.decisions.find(({ table, index }) => `${table} ${index}` === pin);
    const picked = pickedBy(canvas.hit(target, event));
    const before = editor.picked;
    if (editor.errand) {
      if (editor.errand.take(picked, canvas.polarAt(event))) editor.pick(before);
    } else if (decision) {
      goToDecision(canvas, decision, false);
    } else if (event.shiftKey && before?.kind === "station" && picked?.kind === "station") {
      const line = editor.atlas
        .station(before.id)
        .lines?.find((id) => editor.atlas.station(picked.id).lines?.includes(id));
      const between = /** @type {const} */ ({
        kind: "track",
        from: before.id,
        to: picked.id,
        line: line ?? "",
        ring: true,
        nth: 0,
      });
      editor.pick(editor.exists(between) ? between : picked);
    } else {
      editor.pick(picked);
      if (picked?.kind === "track") showTrackMenu(editor, picked, event);
    }
  }
  viewer.onTap = tap;

  host.addEventListener(
    "pointerdown",
    (event) => {
      const { target } = event;
      if (held) {
        // A second finger means a pinch.
        viewer.pressed(held.down);
        return letGo();
      }
      if (!(target instanceof SVGElement) || event.button !== 0 || !event.isPrimary || editor.errand) return;
      const hit = canvas.hit(target, event);
      const drag = hit && dragOf(canvas, hit, canvas.polarAt(event));
      if (!hit || !drag) return;
      event.stopPropagation();
      host.setPointerCapture(event.pointerId);
      held = { hit, drag, target, down: event, outcome: null };
    },
    { capture: true },
  );

  host.addEventListener("pointermove", (event) => {
    if (!held) {
      if (event.buttons !== 0 || !(event.target instanceof Element)) return;
      const hit = event.target instanceof SVGElement ? canvas.hit(event.target, event) : null;
      canvas.hover(hit);
      host.classList.toggle("rm-over", hit !== null);
      return help(editor.errand?.prompt ?? helpFor(hit));
    }
    if (!held.outcome && isTap({ x: held.down.clientX, y: held.down.clientY }, event)) return;
    held.outcome = held.drag(canvas.polarAt(event), !event.altKey);
    canvas.layers.preview.replaceChildren(...held.outcome.preview);
    part("menu").replaceChildren();
    help(held.outcome.words);
  });

  host.addEventListener("pointerup", (event) => {
    if (!held) return;
    const { outcome, target } = held;
    held = null;
    help(IDLE);
    if (!outcome) return tap(target, event);
    if (editor.picked) editor.pick(null);
    editor.change(outcome.change, outcome.unsnapped);
  });
  // A drag may begin while the last is still being drawn. It then goes on in the new map.
  editor.on("map", () => {
    if (!held) return;
    const hit = sameIn(editor.atlas, held.hit);
    const drag = hit && dragOf(canvas, hit, canvas.polarAt(held.down));
    if (hit && drag) Object.assign(held, { hit, drag });
    else letGo();
  });
  host.addEventListener("pointercancel", letGo);
  host.addEventListener("pointerleave", () => canvas.hover(null));
  document.addEventListener("keydown", (event) => event.key === "Escape" && held && letGo());
  help(IDLE);
}
