// What a change has done to the map besides what was asked, which is easy to miss while one looks at one place.

/** @typedef {import("./types.js").MapData["figures"]} Figures */

/** Lesser changes than these show only on the map and in the footer. */
const NOTABLE_PERCENT = 2;
const NOTABLE_CORNERS = 2;
const NOTABLE_LEADERS = 2;
const NOTABLE_SMALLER = 6;
const NOTABLE_FEWER = 4;

/**
 * The corners and the size of the names after a change, as a phrase.
 * @param {Figures} was
 * @param {Figures} is
 */
export function effect(was, is) {
  const more = is.corners - was.corners;
  const count = `${Math.abs(more)} ${Math.abs(more) === 1 ? "corner" : "corners"}`;
  const corners = more === 0 ? "as many corners" : `${count} ${more > 0 ? "more" : "fewer"}`;
  const [from, to] = [was.namePt.toFixed(1), is.namePt.toFixed(1)];
  const size =
    is.paper === was.paper
      ? `${from === to ? "still" : `${from} →`} ${to} pt`
      : `${from} pt on ${was.paper} → ${to} pt on ${is.paper}`;
  const leaders = is.led - was.led >= NOTABLE_LEADERS ? `, ${is.led - was.led} more on leaders` : "";
  return `${corners}, names ${size}${leaders}`;
}

/**
 * @param {Figures} was
 * @param {Figures} is
 * @returns {{words: string, worse: boolean}} no words if nothing is notable
 */
export function sideEffects(was, is) {
  const percent = Math.round(100 * (is.namePtOnA2 / was.namePtOnA2 - 1));
  const size =
    is.paper === was.paper
      ? `The names are now ${is.namePt.toFixed(1)} pt, where they were ${was.namePt.toFixed(1)}.`
      : `The paper is now ${is.paper}, and for its size the names are ${Math.abs(percent)}% ${percent < 0 ? "smaller" : "larger"}.`;
  const corners =
    is.corners - was.corners >= NOTABLE_CORNERS && `There are ${is.corners} corners, where there were ${was.corners}.`;
  // Larger names are worth some makeshifts, and more search would only do the same again.
  if (percent >= NOTABLE_PERCENT) return { words: corners ? `${size} ${corners}` : size, worse: false };
  const [led, smaller] = [is.led - was.led, is.smaller - was.smaller];
  const harms = [
    percent <= -NOTABLE_PERCENT && size,
    led >= NOTABLE_LEADERS && `${led} more names have no room beside their stations.`,
    smaller >= NOTABLE_SMALLER && `${smaller} more names are set smaller than the rest.`,
    corners,
  ].filter(Boolean);
  const gain =
    -(led + smaller) >= NOTABLE_FEWER && `${-(led + smaller)} fewer names are small or away from their stations.`;
  const paper = is.paper !== was.paper && percent > -NOTABLE_PERCENT && `The paper is now ${is.paper}.`;
  return { words: [...harms, gain, paper].filter(Boolean).join(" "), worse: harms.length > 0 };
}
