// What the server sends (MapJson.java, EditorApi.java) and takes (JobChange.java).

/**
 * A radius in station spacings, and an angle in radians clockwise from north.
 * @typedef {[number, number]} Polar
 */

/**
 * The numbers of the ring and of the spoke through a point. All track of one number moves together.
 * @typedef {[number, number]} Groups
 */

/** @typedef {{status: string, note: string}} Status */

/**
 * @typedef {object} Station
 * @property {string} id
 * @property {string} name
 * @property {string} given its name before any edit
 * @property {string} second its name in another language, or empty
 * @property {string} word what a job calls it: that name, or its id if it has a namesake
 * @property {string} key what its ids in the SVG end with
 * @property {boolean} onward whether it is only an arrow where lines leave the frame, which has no key
 * @property {string} status
 * @property {string} note
 * @property {boolean} plain whether track merely runs through it
 * @property {Polar} at
 * @property {[number, number]} real its longitude and latitude
 * @property {Groups} [groups] absent for the centre
 * @property {string[]} [symbols]
 * @property {string[]} [lines] the ids of those that call
 */

/** @typedef {{id: string, word: string, label: string, caption: string, color: string, key: string} & Status} Line */

/**
 * @typedef {object} Track
 * @property {Polar[]} path its ends and corners
 * @property {Groups[]} groups for each of those
 * @property {string[]} lines their ids, from left to right
 * @property {Record<string, Status & {towards: string | null}>} services by line; one way towards a place, or both
 * @property {[string, string]} places the ids of its ends
 * @property {string | null} from the id of a station, or null at a junction
 * @property {string | null} to
 */

/** @typedef {{track: number, forward: boolean}} Step */

/**
 * An edit of the job.
 * @typedef {object} Decision
 * @property {string} table
 * @property {number} index
 * @property {Record<string, unknown>} values
 * @property {string | null} subject the id of its station or line
 * @property {string[]} words its wishes about track, as clauses
 * @property {boolean} unmet
 * @property {number[]} tracks
 * @property {{key: string, group: number}[]} holds the rings and spokes that its keys fix
 */

/**
 * It amends the edit whose values `was` has, or without `values` removes it. Without `was` it adds one. A null value
 * removes its key.
 * @typedef {{table: string, was?: Record<string, unknown>, values?: Record<string, unknown>}} EditChange
 */

/**
 * @typedef {object} Change
 * @property {string} label
 * @property {Record<string, unknown>} [keys]
 * @property {EditChange[]} [edits]
 * @property {"kept" | "fresh" | "improved" | "alternative"} [layout]
 * @property {number} [alternative]
 * @property {string} [addEdition]
 * @property {string} [removeEdition]
 * @property {boolean} [newPage]
 * @property {boolean} [insists] whether to make it even if the map is the worse for it
 * @property {() => {words: string, change: Change}[]} [nearby] moves to try if it is refused, the nearest first
 */

/** @typedef {{kind: string, code: string, text: string, stations: string[], line?: string, cycle: number[], mend?: Change, alternative?: Change, key?: string}} Note */

/** @typedef {{centre: string, corners: number, bearing: number}} Figures */

/**
 * The size of the names, and how many stand at the end of a leader or are set smaller.
 * @typedef {{namePt: number, namePtOnA2: number, led: number, smaller: number}} NameFigures
 */

/**
 * Paths in longitude and latitude: one for each of the first tracks, rings round open water, and rivers.
 * @typedef {Record<"tracks" | "shores" | "rivers", [number, number][][]>} Geography
 */

/**
 * @typedef {object} MapData
 * @property {string} name
 * @property {string} svg
 * @property {string} edition the one that this is; empty for the job's own map
 * @property {string[]} editions
 * @property {{from: string, to: string, minutes: number | null}[]} walks
 * @property {{x: number, y: number, scale: number, pitch: number}} frame where the layout lies on the page
 * @property {Figures & NameFigures & {paper: string}} figures
 * @property {Record<string, unknown>} keys those of the job's keys that the editor can set
 * @property {string[]} themes
 * @property {string[]} symbols
 * @property {string[]} circles the ids of the lines that are whole circles
 * @property {Station[]} stations
 * @property {Line[]} lines
 * @property {Track[]} tracks
 * @property {{line: string, steps: Step[]}[]} courses the track from each junction or end to the next
 * @property {Geography} geography
 * @property {Decision[]} decisions
 * @property {Note[]} notes
 */

/** @typedef {{kind: "impossible", reason: string, conflict: string | null, cycle: number[], circles: string[]}} Impossible */

/** @typedef {Impossible | {kind: "worse", figures: MapData["figures"]} | {kind: "idle", reason: string}} Refusal */

/**
 * What a change would do. It has no figures if it could not be tried.
 * @typedef {{figures?: MapData["figures"], refusal?: Refusal}} Trial
 */

/** @typedef {MapData["figures"] & {tracks: Pick<Track, "path" | "lines">[]}} Alternative */

/**
 * @typedef {object} Answer
 * @property {number} revision
 * @property {boolean} saved
 * @property {boolean} offering whether there is unsaved work from an earlier time
 * @property {string | null} undo
 * @property {string | null} redo
 * @property {string[]} notices
 * @property {string[]} dismissed the keys of the doubts that the user has found right
 * @property {MapData} [map] absent if the page has it already
 * @property {string} [error]
 * @property {Refusal} [refusal]
 * @property {string} [published] the output folder
 * @property {string[]} [conflicts] with the job on disk; nothing is done until a winner is named
 * @property {Alternative[]} [alternatives]
 */

/**
 * The track of a line between two stations, and one of its rings or spokes, counted from 1.
 * @typedef {{kind: "track", from: string, to: string, line: string, ring: boolean, nth: number}} TrackPick
 */

/** @typedef {{kind: "station" | "line", id: string} | TrackPick | null} Picked */

export {};
