// Walks, statuses, planned track, a frame and editions, on Larkhaven.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { find, ROOT, settled, startBrowser, startEditor } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "ringmap-editions-"));
const job = join(folder, "town.toml");
writeFileSync(job, `inputs = ['${join(ROOT, "data/larkhaven.geojson")}']\noutput = "."\neffort = "quick"\n`);

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
const editor = await startEditor(job);
/** @type {Error[]} */
const errors = [];
page.on("pageerror", (error) => errors.push(error));
await page.goto(editor.address);
await settled(page);

after(async () => {
  await Promise.all([browser.close(), editor.kill()]);
  rmSync(folder, { recursive: true });
});

/** @param {string} name */
async function press(name) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled(page);
}

/**
 * @param {string} name
 * @param {string} label of the option
 */
async function choose(name, label) {
  await page.locator(`select[name="${name}"]`).last().selectOption({ label });
  await settled(page);
}

/**
 * @param {string} name
 * @param {string} text
 */
async function enter(name, text) {
  await page.locator(`input[name="${name}"]`).last().focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
  await page.keyboard.press("Tab");
  await settled(page);
}

/** @param {string} id */
async function isDrawn(id) {
  return (await page.locator(`[id="${id}"]`).count()) === 1;
}

test("a walk is added, timed and removed", async () => {
  await find(page, "Library");
  await choose("Walk to", "Infirmary");
  await press("Add walk");
  await enter("Minutes to Infirmary", "9");
  assert.match((await page.locator("#walk-infirmary--library").textContent()) ?? "", /9 min/);
  await press("Remove");
  assert.ok(!(await isDrawn("walk-infirmary--library")));
});

test("a section is closed, made one-way, and undone", async () => {
  await find(page, "Stadium");
  await press("Thistledown");
  await choose("From", "Stadium");
  await choose("To", "Thistledown");
  await choose("Status", "Closed");
  await choose("Runs", "Only towards Stadium");
  assert.ok((await isDrawn("key-closed")) && (await isDrawn("key-one-way")));
  assert.equal(await page.locator('select[name="Runs"] option:checked').textContent(), "Only towards Stadium");
  await press("Undo");
  await press("Undo");
  assert.ok(!(await isDrawn("key-closed")));
});

test("planned track that is added to an edition is on that map alone, and both are saved", async () => {
  await page.getByRole("tab", { name: "Map" }).click();
  await enter("Add an edition", "future");
  await find(page, "Promenade");
  await press("Add track from here…");
  await enter("Stop 2", "Seal Rock");
  await enter("Position of stop 2, if it is new", "47.957,-19.93");
  await press("Add");
  assert.ok((await isDrawn("station-seal-rock")) && (await isDrawn("key-planned")));
  await choose("Edition", "Main map");
  assert.ok(!(await isDrawn("station-seal-rock")));
  await press("Save");
  assert.match(readFileSync(job, "utf8"), /\[\[editions\.edits\.extend\]\]\nline = "4"/);
  assert.ok(existsSync(join(folder, "town-future.svg")));
});

test("an empty frame is refused, and a real one ends lines in arrows", async () => {
  await choose("Edition", "future");
  await page.getByRole("tab", { name: "Map" }).click();
  await enter("Frame", "1,1,2,2");
  assert.match(await page.locator("#rm-message").innerText(), /future: the area 1,1,2,2 has no station/);
  await enter("Frame", "47.945,-20.075,48.065,-19.94");
  assert.ok(await isDrawn("onward-to-highmoor"));
  await press("Remove future");
  assert.ok(await isDrawn("station-highmoor"));
  assert.deepEqual(errors, []);
});
