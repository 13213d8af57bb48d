// Ways in which work could be lost: requests that queue up, and files that change under the editor.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import {
  find,
  middle,
  ringmap,
  ROOT,
  settled,
  startBrowser,
  startEditor,
  townWithAquarium,
  typeInto,
} from "./harness.js";

const PINNED = ["Opera", "Zoo", "Stadium", "Library", "Tannery"];

const folder = mkdtempSync(join(tmpdir(), "ringmap-losses-"));
const job = join(folder, "town.toml");
const feed = readFileSync(join(ROOT, "data/larkhaven.geojson"), "utf8");
writeFileSync(join(folder, "town.geojson"), feed);
writeFileSync(
  job,
  `inputs = ["town.geojson"]\noutput = "."\neffort = "quick"\nformat = ["svg"]\n` +
    PINNED.map((name) => `\n[[edits.stations]]\nname = "${name}"\nsymbols = ["bus"]\n`).join(""),
);

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
let editor = await startEditor(job);
await page.goto(editor.address);
await settled(page);

after(async () => {
  await Promise.all([browser.close(), editor.kill()]);
  rmSync(folder, { recursive: true });
});

/** @param {string} name */
async function press(name) {
  await page.getByRole("button", { name, exact: true }).last().click();
  await settled(page);
}

/** @param {string} name */
function tab(name) {
  return page.getByRole("tab", { name }).click();
}

/**
 * @param {string} label
 * @param {string} text
 */
async function enter(label, text) {
  await typeInto(page, label, text);
  await page.keyboard.press("Enter");
  await settled(page);
}

/**
 * Does things while the server's answers are held back.
 * @param {() => Promise<unknown>} deeds
 */
async function meanwhile(deeds) {
  await page.evaluate(() => {
    const { fetch } = globalThis;
    const gate = new Promise((open) => addEventListener("answers", open, { once: true }));
    globalThis.fetch = (...request) => gate.then(() => fetch(...request));
  });
  await deeds();
  await page.evaluate(() => dispatchEvent(new Event("answers")));
  await settled(page);
}

/** @param {string} text */
function pin(text) {
  return page.getByRole("listitem").filter({ hasText: text }).getByRole("button").last();
}

/** The track and the names on the screen. */
function shown() {
  return page
    .locator("#rm-map :is(#lines path, #labels tspan)")
    .evaluateAll((all) => all.map((each) => each.getAttribute("d") ?? each.textContent));
}

async function restart() {
  await editor.kill();
  editor = await startEditor(job);
  await page.goto(editor.address);
  await settled(page);
}

test("queued and doubled releases take those pins and no other", async () => {
  await tab("Pins");
  await meanwhile(async () => {
    await pin("Opera").click();
    await pin("Zoo").click();
    await pin("Opera").click();
  });
  await pin("Stadium").click();
  await settled(page);
  // The second click of a double one, on the pin that has moved up. Firefox's driver never counts clicks.
  await pin("Tannery").dispatchEvent("click", { detail: 2 });
  await settled(page);
  const left = await page.locator("#rm-panel button.rm-lead").allInnerTexts();
  assert.deepEqual(left, ["Library: symbols bus", "Tannery: symbols bus"]);
});

test("a drag that begins while the last is being drawn is made too", async () => {
  await meanwhile(async () => {
    for (const key of ["airport", "highmoor"]) {
      const [name, station] = [await middle(page, `label-${key}`), await middle(page, `station-${key}`)];
      await page.mouse.move(name.x, name.y);
      await page.mouse.down();
      await page.mouse.move(2 * station.x - name.x, 2 * station.y - name.y, { steps: 3 });
      await page.mouse.up();
    }
  });
  assert.equal(await page.getByRole("listitem").filter({ hasText: ": side " }).count(), 2);
});

test("a hidden line is found, and comes back with its label and in its place", async () => {
  await page.locator("#legend-2").click();
  await enter("Label", "Z2");
  const before = await shown();
  await press("Hide");
  await tab("Notes");
  assert.doesNotMatch(await page.locator("#rm-panel").innerText(), /no station/);
  await find(page, "z2");
  await press("Show it");
  assert.deepEqual(await shown(), before);
  await find(page, "z2");
  assert.equal(await page.locator("#rm-panel h2").textContent(), "Line Z2");
});

test("an export waits for the changes before it", async () => {
  await tab("Map");
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (file) => {
      if (file instanceof Blob) file.text().then((text) => (document.body.dataset.exported = text));
      return createObjectURL(file);
    };
    HTMLAnchorElement.prototype.click = () => {};
  });
  await meanwhile(async () => {
    await typeInto(page, "Title", "Late title");
    await page.getByRole("button", { name: "Export…" }).click();
    await page.getByRole("button", { name: "SVG" }).click();
  });
  assert.match((await page.locator("body[data-exported]").getAttribute("data-exported")) ?? "", /Late title/);
});

test("with the editor gone an export says so, and Escape does not lose the unsaved work", async () => {
  await editor.kill();
  await page.getByRole("button", { name: "Export…" }).click();
  await press("SVG");
  assert.match(await page.getByRole("alert").innerText(), /editor has ended/);
  writeFileSync(job, `credit = "From disk"\n${readFileSync(job, "utf8")}`);
  await restart();
  for (let i = 0; i < 3; i++) await page.keyboard.press("Escape");
  await press("Restore it");
  assert.match((await page.locator("#rm-map").textContent()) ?? "", /(?=.*Late title)(?=.*From disk)/s);
});

test("saving keeps what a run and an author did meanwhile, and asks only about a conflict", async () => {
  writeFileSync(join(folder, "town.geojson"), townWithAquarium());
  writeFileSync(job, `# A note\ntitle = "Their title"\n${readFileSync(job, "utf8")}`);
  ringmap("run", job);
  await press("Save");
  assert.deepEqual(await page.getByRole("dialog").getByRole("listitem").allInnerTexts(), [
    'title is "Late title" here, and "Their title" on disk',
  ]);
  await press("Keep my values");
  assert.match(readFileSync(job, "utf8"), /^# A note\ntitle = "Late title"\n/);
  assert.match(readFileSync(join(folder, "town.svg"), "utf8"), /Aquarium/);
  assert.ok(existsSync(join(folder, ".ringmap/town/set-aside/1.toml")));
});

test("what was saved is what reopens", async () => {
  await tab("Map");
  await press("Alternatives…");
  await page.locator(".rm-cards button").last().click();
  await settled(page);
  await press("Save");
  const [map, figures] = [await shown(), await page.locator("#rm-figures").innerText()];
  await restart();
  assert.equal(await page.locator("#rm-figures").innerText(), figures);
  assert.deepEqual(await shown(), map);
});
