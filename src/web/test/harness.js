// Starts the real program and a real browser. RINGMAP and CHROMIUM name others than the usual ones, and FIREFOX
// names a Firefox to use in place of Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium, firefox } from "playwright-core";

/** @import {Page} from "playwright-core" */
/** @typedef {{x: number, y: number}} Pixel */

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const FIREFOX = process.env.FIREFOX;
const RINGMAP = process.env.RINGMAP ?? join(ROOT, "ringmap");

/** The Larkhaven sample as GeoJSON, with one more stop on line 3 that is too near to Zoo. */
export function townWithAquarium() {
  const town = JSON.parse(readFileSync(join(ROOT, "data/larkhaven.geojson"), "utf8"));
  const coordinates = [-20.03557, 47.97624];
  for (const { properties, geometry } of town.features) {
    if (properties.ref !== "3") continue;
    const zoo = geometry.coordinates.map(String).indexOf("-20.03516,47.97647");
    const onward = geometry.coordinates[zoo + 1]?.[0] < geometry.coordinates[zoo][0];
    geometry.coordinates.splice(zoo + (onward ? 1 : 0), 0, coordinates);
  }
  town.features.push({ type: "Feature", properties: { name: "Aquarium" }, geometry: { type: "Point", coordinates } });
  return JSON.stringify(town);
}

/** @param {string[]} args */
export function ringmap(...args) {
  return execFileSync(RINGMAP, args, { encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

/** @param {string[]} args */
export async function startEditor(...args) {
  const server = spawn(RINGMAP, ["edit", ...args, "--port", "0", "--no-open"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const { value: address } = await createInterface({ input: server.stdout })[Symbol.asyncIterator]().next();
  if (!address) throw new Error("ringmap edit ended without an address");
  return {
    address: String(address),
    async kill() {
      server.kill("SIGKILL");
      await ended;
    },
  };
}

/** @param {string} program */
function located(program) {
  return [...(process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, program)), program].find(
    existsSync,
  );
}

export function startBrowser() {
  if (FIREFOX) {
    // This channel drives an ordinary Firefox, over WebDriver BiDi.
    return firefox.launch({
      channel: "moz-firefox",
      executablePath: located(FIREFOX),
      firefoxUserPrefs: {
        "network.captive-portal-service.enabled": false,
        "network.connectivity-service.enabled": false,
        "network.dns.disabled": true,
      },
    });
  }
  return chromium.launch({
    executablePath: located(process.env.CHROMIUM ?? "chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/**
 * Waits until the editor has answered all that it was asked.
 * @param {Page} page
 */
export async function settled(page) {
  await page.locator('body[aria-busy="false"]').waitFor({ timeout: 300_000 });
}

/**
 * The middle of an element of the map, on the screen.
 * @param {Page} page
 * @param {string} id
 * @returns {Promise<Pixel>}
 */
export function middle(page, id) {
  return page.locator(`[id="${id}"]`).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

/**
 * The point of a line's track that is nearest to halfway between two stations, on the screen.
 * @param {Page} page
 * @param {string} line its key
 * @param {string} from a station's key
 * @param {string} to
 * @returns {Promise<Pixel>}
 */
export async function trackBetween(page, line, from, to) {
  const [a, b] = [await middle(page, `station-${from}`), await middle(page, `station-${to}`)];
  return page.locator(`[id="line-${line}"]`).evaluate(
    (group, goal) => {
      const points = [...group.querySelectorAll("path")].flatMap((path) =>
        Array.from({ length: Math.floor(path.getTotalLength()) }, (_, along) =>
          path.getPointAtLength(along).matrixTransform(path.getScreenCTM() ?? undefined),
        ),
      );
      const off = (/** @type {Pixel} */ { x, y }) => Math.hypot(x - goal.x, y - goal.y);
      const { x, y } = points.reduce((best, point) => (off(point) < off(best) ? point : best));
      return { x, y };
    },
    { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
  );
}

/**
 * @param {Page} page
 * @param {Pixel} from
 * @param {Pixel} to
 * @param {() => Promise<unknown>} meanwhile what to do before letting go
 */
export async function drag(page, from, to, meanwhile = async () => {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await meanwhile();
  await page.mouse.up();
  await settled(page);
}

/**
 * @param {Page} page
 * @param {string} name
 */
export async function find(page, name) {
  await page.getByRole("combobox", { name: /^Find/ }).fill(name);
  await page.keyboard.press("Enter");
}

/**
 * Types over a field's text. Firefox would not count text that a script has filled in as a change.
 * @param {Page} page
 * @param {string} label
 * @param {string} text
 */
export async function typeInto(page, label, text) {
  await page.getByLabel(label, { exact: true }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
}
