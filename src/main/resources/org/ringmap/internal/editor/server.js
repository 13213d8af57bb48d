// Talks to the editor's server, and shows the progress of whatever takes long.

import { part } from "./dom.js";

/** Work that ends sooner than this shows no progress. */
const PATIENCE_MILLISECONDS = 600;
const POLL_MILLISECONDS = 250;
/** The browser has this long to take a downloaded file from the page. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** The page's scripts lie under the token, as all else does. */
const ROOT = new URL("..", import.meta.url);

/**
 * @param {string} path
 * @param {RequestInit} [request]
 */
async function reach(path, request) {
  const response = await fetch(new URL(path, ROOT), request).catch(() => {
    throw new Error("the editor has ended. Start it again with ringmap edit, and it offers your unsaved work.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/**
 * @param {string} name
 * @param {object} request
 * @returns {Promise<unknown>}
 */
async function post(name, request) {
  return (
    await reach(`api/${name}`, {
      method: "POST",
      body: JSON.stringify(request),
    })
  ).json();
}

/**
 * @param {string} name
 * @param {object} request
 */
export async function command(name, request) {
  let waiting = true;
  const poll = async () => {
    const work = /** @type {{stage: string, share: number, stoppable: boolean} | null} */ (
      await post("progress", {}).catch(() => null)
    );
    if (!waiting || !work) return;
    part("stage").textContent = `${work.stage || "Working"}…`;
    // Work that goes on after its bar is full, as for alternatives, has no known end.
    if (work.share < 0 || work.share > 0.97) part("share").removeAttribute("value");
    else part("share").setAttribute("value", String(work.share));
    part("stop").hidden = !work.stoppable;
    part("progress").hidden = false;
    timer = setTimeout(poll, POLL_MILLISECONDS);
  };
  let timer = setTimeout(poll, PATIENCE_MILLISECONDS);
  try {
    return /** @type {import("./types.js").Answer} */ (await post(name, request));
  } finally {
    waiting = false;
    clearTimeout(timer);
    part("progress").hidden = true;
    Object.assign(part("stop"), { disabled: false, textContent: "Stop" });
  }
}

/**
 * @param {object} change
 * @returns {Promise<import("./types.js").Trial>}
 */
export async function tryOut(change) {
  return /** @type {import("./types.js").Trial} */ (await post("try", change).catch(() => ({})));
}

/**
 * How many corners each turn would save by its shape alone. Empty if the map has changed.
 * @param {import("./types.js").TrackPick[]} turns
 * @param {number} revision
 */
export async function savings(turns, revision) {
  const answer = /** @type {{corners?: number[]}} */ (await post("savings", { turns, revision }).catch(() => ({})));
  return answer.corners ?? [];
}

export function stopWork() {
  Object.assign(part("stop"), { disabled: true, textContent: "Stopping…" });
  return post("stop", {});
}

/**
 * @param {string} name of the map
 * @param {string} extension
 */
export async function download(name, extension) {
  const href = URL.createObjectURL(await (await reach(`download.${extension}`)).blob());
  Object.assign(document.createElement("a"), {
    href,
    download: `${name}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
