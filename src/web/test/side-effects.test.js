import assert from "node:assert/strict";
import { test } from "node:test";
import { sideEffects } from "../../main/resources/org/ringmap/internal/editor/side-effects.js";

const NAMES = { namePt: 8, namePtOnA2: 8, led: 1, smaller: 4 };
const WAS = { ...NAMES, paper: "A2", centre: "Central", corners: 40, bearing: 9 };

test("names that lose their places are told of, though the type keeps its size", () => {
  assert.deepEqual(sideEffects(WAS, { ...WAS, led: 4 }), {
    words: "3 more names have no room beside their stations.",
    worse: true,
  });
});

test("larger names are told of as no harm, and slight changes not at all", () => {
  assert.deepEqual(sideEffects(WAS, { ...WAS, namePt: 9, namePtOnA2: 9, smaller: 12 }), {
    words: "The names are now 9.0 pt, where they were 8.0.",
    worse: false,
  });
  assert.equal(sideEffects(WAS, { ...WAS, led: 2, smaller: 5, corners: 41 }).words, "");
});

test("what smaller type has bought is told too", () => {
  assert.equal(
    sideEffects(WAS, { ...WAS, namePt: 7.6, namePtOnA2: 7.6, led: 0, smaller: 0 }).words,
    "The names are now 7.6 pt, where they were 8.0. 5 fewer names are small or away from their stations.",
  );
});
