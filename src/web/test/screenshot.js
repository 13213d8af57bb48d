// Remakes the README's picture of the editor, from a copy of the Berlin sample's job.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drag, ROOT, settled, startBrowser, startEditor, trackBetween } from "./harness.js";

const folder = mkdtempSync(join(tmpdir(), "ringmap-screenshot-"));
const sample = readFileSync(join(ROOT, "pipeline/berlin.toml"), "utf8");
writeFileSync(
  join(folder, "berlin.toml"),
  sample.replaceAll("../data", join(ROOT, "data").replaceAll("\\", "/")).replace("../output", "."),
);
const editor = await startEditor(join(folder, "berlin.toml"));
const browser = await startBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1500, height: 920 } });
  await page.goto(editor.address);
  await settled(page);
  const south = await trackBetween(page, "u6", "ullsteinstrasse", "westphalweg");
  await drag(page, south, { x: south.x - 14, y: south.y + 4 });
  const ring = await trackBetween(page, "s41", "schoneberg", "sudkreuz");
  await page.mouse.click(ring.x, ring.y);
  const east = await trackBetween(page, "s3", "hirschgarten", "friedrichshagen");
  await drag(page, east, { x: east.x + 4, y: east.y - 28 }, () =>
    page.screenshot({ path: join(ROOT, "docs/images/editor.png") }),
  );
} finally {
  await browser.close();
  await editor.kill();
  rmSync(folder, { recursive: true });
}
