// The notes, the geography and single controls, on Larkhaven with its water and two stops that are too near.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { find, middle, ROOT, settled, startBrowser, startEditor, townWithAquarium, typeInto } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "ringmap-controls-"));
const job = join(folder, "town.toml");
writeFileSync(join(folder, "town.geojson"), townWithAquarium());
// The wish puts a bend into the airport's tail, whatever layout the search finds.
writeFileSync(
  job,
  `inputs = ["town.geojson"]
water = ['${join(ROOT, "data/larkhaven-water.geojson")}']
output = "."
effort = "quick"
center = "Central"

[[edits.track]]
from = "Airport"
to = "Trade Fair"
run = "ring"

[[edits.track]]
from = "Longacre"
to = "Thistledown"
run = "spoke"
`,
);

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, hasTouch: true });
let editor = await startEditor(job);

after(async () => {
  await Promise.all([browser.close(), editor.kill()]);
  rmSync(folder, { recursive: true });
});

/** @param {string | RegExp} name */
async function press(name) {
  await page.locator("aside").getByRole("button", { name, exact: true }).click();
  await settled(page);
}

async function corners() {
  return Number((await page.locator("#rm-figures").innerText()).match(/(\d+) corners/)?.[1]);
}

async function openNotes() {
  await page.goto(editor.address);
  await settled(page);
  await page.getByRole("tab", { name: "Notes" }).click();
}

test("a dismissed doubt stays away in the next editor, changes no job, and can be brought back", async () => {
  const doubt = page.getByRole("listitem").filter({ hasText: /Aquarium.*Zoo|Zoo.*Aquarium/ });
  await openNotes();
  await doubt.getByRole("button", { name: "Dismiss" }).click();
  await settled(page);
  assert.equal(await doubt.count(), 0);
  assert.equal(await page.locator("#rm-state").textContent(), "");
  await editor.kill();
  editor = await startEditor(job);
  await openNotes();
  assert.equal(await doubt.count(), 0);
  await press("Bring back 1 dismissed doubt");
  assert.equal(await doubt.count(), 1);
});

test("the geography has the sea south of the town, and the stations on land", async () => {
  await page.getByRole("button", { name: "Geography" }).click();
  const wet = await page.locator("#rm-real .rm-sea").evaluate((sea) => {
    // The stations are fitted to a square of 1000, whose middle is the town's.
    const points = [new DOMPoint(500, 500), new DOMPoint(500, 1100)];
    return points.map((point) => sea instanceof SVGGeometryElement && sea.isPointInFill(point));
  });
  assert.deepEqual(wet, [false, true]);
  await page.getByRole("button", { name: "Geography" }).click();
});

test("Ctrl+Z undoes a renaming while its field still has the focus", async () => {
  await find(page, "opera");
  await typeInto(page, "Text", "Theatre");
  for (const { keys, name } of [
    { keys: "Enter", name: "Theatre" },
    { keys: "Control+z", name: "Opera" },
  ]) {
    await page.keyboard.press(keys);
    await settled(page);
    assert.equal(await page.locator("#rm-panel h2").textContent(), name);
  }
});

test("a finger that slips a little picks a station and moves nothing", async () => {
  await find(page, "longacre");
  await page.keyboard.press("Escape");
  const { x, y } = await middle(page, "station-longacre");
  // A browser holds back a real finger's first moves, by a distance that differs between them.
  const finger = { pointerType: "touch", pointerId: 1, isPrimary: true, clientY: y };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.locator("#rm-map").dispatchEvent("pointermove", { ...finger, clientX: x + 7 });
  await page.mouse.up();
  await settled(page);
  assert.ok(await page.locator("#rm-undo").isDisabled());
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Longacre");
});

test("Escape takes back a half-typed name, and a break in a word is no part of a new name", async () => {
  await find(page, "opera");
  await typeInto(page, "Text", "Half");
  await page.keyboard.press("Escape");
  await settled(page);
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Opera");
  await typeInto(page, "Text", "Obser-|vatory Süd");
  await page.keyboard.press("Enter");
  await settled(page);
  await find(page, "observatory sued");
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Observatory Süd");
});

test("a merge waits for its button, and the merged station can have its first name back", async () => {
  await find(page, "zoo");
  await page.getByLabel("Merge with").focus();
  await page.keyboard.press("ArrowDown");
  await settled(page);
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Zoo");
  await press("Merge");
  assert.match(await page.locator("#rm-panel h2").innerText(), /Aquarium/);
  await typeInto(page, "Text", "Zoo");
  await page.keyboard.press("Enter");
  await settled(page);
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Zoo");
});

test("choosing a centre on the map ends with its prompt", async () => {
  await page.getByRole("tab", { name: "Map" }).click();
  await press("Choose on the map…");
  await press("Close");
  await find(page, "longacre");
  const { x, y } = await middle(page, "station-longacre");
  await page.mouse.click(x, y);
  await settled(page);
  assert.doesNotMatch((await page.locator("#rm-undo").getAttribute("title")) ?? "", /centre/);
});

test("the kinks' list has a move that saves the corners that it says", async () => {
  const before = await corners();
  await page.getByRole("tab", { name: "Kinks" }).click();
  const move = page.getByRole("listitem").first();
  const saved = Number((await move.innerText({ timeout: 300_000 })).match(/(\d+) corners? fewer/)?.[1]);
  await move.getByRole("button", { name: "Straighten" }).click();
  await settled(page);
  assert.equal(await corners(), before - saved);
  await page.getByRole("tab", { name: "Edit" }).click();
  await page.locator("#rm-undo").click();
  await settled(page);
});

test("Straighten says what it will do, and all of the straight track is then picked", async () => {
  const before = await corners();
  await find(page, "longacre");
  await press("Thistledown");
  const forecast = page.locator("aside").getByRole("button", { name: "Straighten" }).getByText(/fewer/);
  const saved = Number((await forecast.innerText({ timeout: 300_000 })).split(" ")[0]);
  await press("Straighten");
  assert.equal(await corners(), before - saved);
  const ends = await page.locator("#rm-panel :is([name=From], [name=To]) option:checked").allTextContents();
  assert.deepEqual(ends.sort(), ["Airport", "Thistledown"]);
});

test("a turn that adds corners is asked about", async () => {
  await find(page, "airport");
  await press("Trade Fair");
  const before = await corners();
  await press("Turn into a ring");
  assert.equal(await corners(), before);
  assert.match(await page.getByRole("alert").innerText(), /worse|cannot be drawn/);
});

test("an arrow key across a terminus turns its spoke", async () => {
  await find(page, "airport");
  const [end, next] = [await middle(page, "station-airport"), await middle(page, "station-trade-fair")];
  await page.keyboard.press(Math.abs(end.x - next.x) > Math.abs(end.y - next.y) ? "Shift+ArrowUp" : "Shift+ArrowLeft");
  await settled(page);
  const moved = await middle(page, "station-trade-fair");
  assert.ok(Math.hypot(moved.x - next.x, moved.y - next.y) > 3);
});
