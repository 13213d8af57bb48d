// One person's work on the Larkhaven sample, in the real page. Each step goes on from the last.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  drag,
  find,
  FIREFOX,
  middle,
  ringmap,
  ROOT,
  settled,
  startBrowser,
  startEditor,
  trackBetween,
} from "./harness.js";

const MARKUP = '<img src=x onerror="alert(1)">';
/** It decides all that the steps rely on, so that they hold for any layout that the search may find. */
const JOB = `# Our town
inputs = ["town.geojson"] # the feed
output = "."
effort = "quick"
format = ["svg", "html"]
center = "Central"
rings = ["5"]

[[edits.track]]
from = "Airport"
to = "Longacre"
run = "spoke"

[[edits.stations]]
name = "Airport"
second = "Maes Awyr"
`;

const folder = mkdtempSync(join(tmpdir(), "ringmap-editor-"));
const job = join(folder, "town.toml");
/** @type {{features: {geometry: {type: string, coordinates: number[]}, properties: Record<string, string>}[]}} */
const feed = JSON.parse(readFileSync(join(ROOT, "data/larkhaven.geojson"), "utf8"));
writeFileSync(join(folder, "town.geojson"), JSON.stringify(feed));
writeFileSync(job, JOB);

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 1500, height: 950 }, hasTouch: true });
let editor = await startEditor(job);
/** @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on(
  "request",
  (request) => /^(http:\/\/127\.0\.0\.1:|file:|data:)/.test(request.url()) || faults.push(request.url()),
);

after(async () => {
  await browser.close();
  await editor.kill();
  rmSync(folder, { recursive: true });
});

/** All that the map on the screen draws and says. */
function shown() {
  return page
    .locator("#rm-map > svg")
    .evaluate((map) =>
      [...map.querySelectorAll(":scope > g:not(.rm-layer) :is(path, tspan)")].map(
        (each) => each.getAttribute("d") ?? `${each.getAttribute("x")} ${each.getAttribute("y")} ${each.textContent}`,
      ),
    );
}

/** @param {string} name */
async function press(name) {
  await page.getByRole("button", { name, exact: true }).last().click();
  await settled(page);
}

/** @param {string} keys */
async function type(keys) {
  await page.keyboard.press(keys);
  await settled(page);
}

/**
 * Of a station in the published layout, in degrees clockwise from north.
 * @param {string} name
 */
function publishedAngle(name) {
  /** @type {{features: {properties: {station_label?: string, polar: [number, number]}}[]}} */
  const layout = JSON.parse(readFileSync(join(folder, "town.layout.json"), "utf8"));
  const [, angle = NaN] =
    layout.features.find((each) => each.properties.station_label === name)?.properties.polar ?? [];
  return ((angle * 180) / Math.PI + 720) % 360;
}

/**
 * Where the stations are on their rings and spokes, which does not depend on the page.
 * @param {() => Promise<unknown>} deed something that brings a map
 */
async function placesAfter(deed) {
  const [response] = await Promise.all([page.waitForResponse(/api\/(map|change)$/, { timeout: 300_000 }), deed()]);
  /** @type {{map: {stations: {name: string, at: [number, number]}[]}}} */
  const { map } = await response.json();
  await settled(page);
  return new Map(map.stations.map(({ name, at }) => [name, at]));
}

/**
 * A point some pixels across the airport's spoke from another.
 * @param {{x: number, y: number}} from
 * @param {number} pixels
 */
async function across(from, pixels) {
  const [end, next] = [await middle(page, "station-airport"), await middle(page, "station-trade-fair")];
  const share = pixels / Math.hypot(end.x - next.x, end.y - next.y);
  return { x: from.x + (end.y - next.y) * share, y: from.y - (end.x - next.x) * share };
}

test("a drag is previewed, moves its own track, and is undone and redone", async () => {
  const were = await placesAfter(() => page.goto(editor.address));
  const before = await shown();
  const from = await trackBetween(page, "2", "airport", "trade-fair");
  const to = await across(from, 25);
  const are = await placesAfter(() =>
    drag(page, from, to, async () => {
      assert.ok((await page.locator(".rm-preview .rm-band").count()) > 0);
      assert.deepEqual(await shown(), before);
    }),
  );
  const moved = await shown();
  const [was = [0, 0], is = [0, 0]] = [were.get("Airport"), are.get("Airport")];
  assert.ok(Math.abs(is[1] - was[1]) > 0.01);
  const opposite = [...were].filter(([, [radius, angle]]) => radius > was[0] / 2 && Math.cos(angle - was[1]) < -0.5);
  const still = opposite.filter(([name, at]) => String(are.get(name)) === String(at));
  // Only the same line's spoke on the other side of the centre may turn with it.
  assert.ok(
    still.length > 0 && opposite.every((each) => still.includes(each) || Math.cos(each[1][1] - was[1]) < -0.9999),
  );
  assert.equal(await page.locator("[data-pin]").count(), 2);
  await press("Undo");
  assert.deepEqual(await shown(), before);
  await type("Control+y");
  assert.deepEqual(await shown(), moved);
});

test("a stop that is pulled across its track turns the spoke that is pinned already", async () => {
  const before = await shown();
  const stop = await middle(page, "station-trade-fair");
  const to = await across(stop, -12);
  await drag(page, stop, to);
  assert.equal(await page.locator("#rm-undo").getAttribute("title"), "Undo: Turn a spoke");
  assert.notDeepEqual(await shown(), before);
  assert.equal(await page.locator("[data-pin]").count(), 2);
});

test("a spoke in the circle is refused, with the cycle in red", async () => {
  const before = await shown();
  const at = await trackBetween(page, "5", "lantern-hill", "east-dock");
  await page.mouse.click(at.x, at.y);
  await press("Turn into a spoke");
  assert.match((await page.getByRole("alert").textContent()) ?? "", /cannot be drawn/);
  assert.ok((await page.locator(".rm-cycle path").count()) > 5);
  assert.deepEqual(await shown(), before);
});

test("the keyboard alone finds and renames a station, whose name stays text", async () => {
  await page.locator("#rm-map").focus();
  await type("/");
  await page.keyboard.type("libr");
  await type("Enter");
  await type("Enter");
  while (!(await page.getByLabel("Text").evaluate((field) => field === document.activeElement))) await type("Tab");
  await page.keyboard.type(MARKUP);
  await type("Enter");
  assert.equal(await page.locator("#rm-panel h2").textContent(), MARKUP);
  assert.equal(await page.locator("img").count(), 0);
});

test("unsaved work is offered again after a kill", async () => {
  const before = await shown();
  await editor.kill();
  assert.equal(readFileSync(job, "utf8"), JOB);
  editor = await startEditor(job);
  await page.goto(editor.address);
  await press("Restore it");
  const words = (/** @type {string[]} */ all) => all.filter((each) => each.includes("onerror"));
  assert.equal(words(await shown()).length, words(before).length);
  assert.equal(await page.locator("[data-pin]").count(), 2);
});

test("saving keeps the job's comments, and a run gives the map that was on the screen", async () => {
  await press("Save");
  const onScreen = await shown();
  const lines = readFileSync(job, "utf8").split("\n");
  assert.ok(JOB.split("\n").every((line) => lines.splice(0, lines.indexOf(line) + 1).length > 0));
  assert.match(ringmap("run", job), /unchanged/);
  rmSync(join(folder, "town.html"));
  assert.match(ringmap("run", job), /drawn/);
  await page.goto(pathToFileURL(join(folder, "town.html")).href);
  // The layout's file rounds the places of names, which can tip the last digit of one that is redrawn.
  const [words, expected] = [(await shown()).join(" ").split(" "), onScreen.join(" ").split(" ")];
  assert.equal(words.length, expected.length);
  assert.deepEqual(
    words.filter((word, i) => word !== expected[i] && !(Math.abs(Number(word) - Number(expected[i])) < 0.015)),
    [],
  );
});

test("the web page zooms by wheel and by pinch, finds a station, and highlights a line", async () => {
  const width = () =>
    page.locator("#rm-map > svg").evaluate((map) => Number(map.getAttribute("viewBox")?.split(" ")[2]));
  const whole = await width();
  await page.locator("#legend-5").click();
  assert.equal(await page.locator("#lines > :not(.rm-faded)").getAttribute("id"), "line-5");
  assert.ok(await page.getByRole("link", { name: "Ropewalk" }).isVisible());
  // Only Chromium can be given two fingers.
  if (FIREFOX) {
    await page.mouse.dblclick(5, 500);
  } else {
    const touch = await page.context().newCDPSession(page);
    const fingers = (/** @type {number} */ apart) => [0, 1].map((id) => ({ id, x: 600 + (id - 0.5) * apart, y: 500 }));
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(100) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(200) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  assert.ok(Math.abs(whole / (await width()) - 2) < 0.05);
  await page.mouse.move(600, 500);
  await page.mouse.wheel(0, -200);
  await page.waitForFunction(
    (half) => Number(document.querySelector("svg")?.getAttribute("viewBox")?.split(" ")[2]) < half * 0.9,
    whole / 2,
  );
  await find(page, "opera");
  const [found, map] = [await middle(page, "station-opera"), await middle(page, "rm-map")];
  assert.ok(Math.hypot(found.x - map.x, found.y - map.y) < 2);
  assert.equal(await page.locator(":focus").getAttribute("id"), "rm-map");
  assert.equal(await page.locator("img").count(), 0);
  await find(page, "maes awyr");
  assert.match(await page.locator("#rm-status").innerText(), /^Airport/);
  await page.getByRole("button", { name: "Zoom in" }).click();
  await page.locator('[data-line="3"] summary').click();
  const line = await middle(page, "line-3");
  assert.ok(Math.hypot(line.x - map.x, line.y - map.y) < 20);
});

test("on a phone a second line's stops come into view, a double tap zooms, and Escape clears a find", async () => {
  await page.setViewportSize({ width: 390, height: 780 });
  await page.reload();
  const [first, second] = [page.locator("nav summary").first(), page.locator("nav details").nth(1)];
  await first.click();
  await second.locator("summary").click();
  const [stop, list] = [await second.locator("a").first().boundingBox(), await page.locator("nav").boundingBox()];
  assert.ok(stop && list && stop.y > list.y && stop.y + stop.height < list.y + list.height);
  const view = () => page.locator("#rm-map > svg").evaluate((map) => map.getAttribute("viewBox")?.split(" ")[2]);
  const whole = Number(await view());
  await page.mouse.dblclick(20, 130);
  assert.ok(Math.abs(whole / Number(await view()) - 2) < 0.05);
  await find(page, "opera");
  assert.equal(await page.locator(".rm-found").count(), 1);
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(".rm-found").count(), 0);
  assert.equal(await page.locator("#rm-map [tabindex]").count(), 0);
});

test("the decisions hold after the feed has changed", () => {
  const angle = Number(readFileSync(job, "utf8").match(/^angle = (.*)$/m)?.[1]);
  assert.match(readFileSync(job, "utf8"), /^run = "spoke"\nangle = /m);
  feed.features = feed.features.filter((feature) => !Object.values(feature.properties).includes("Tannery"));
  writeFileSync(join(folder, "town.geojson"), JSON.stringify(feed));
  for (const options of [[], ["--fresh"]]) {
    assert.match(ringmap("run", job, ...options), /drawn/);
    assert.ok(Math.abs(publishedAngle("Airport") - angle) < 0.11);
    assert.ok(Number.isNaN(publishedAngle("Tannery")) && publishedAngle(MARKUP) >= 0);
  }
});

test("no page had an error, or asked for anything from elsewhere", () => {
  assert.deepEqual(faults, []);
});
