package org.ringmap.internal.input.geojson;

import java.util.Set;

/**
 * A stop with its lines.
 *
 * @param own the lines that it says it is on, or else lies nearest to
 * @param passing other lines that come near enough to stop there, unless they have a stop of their
 *     own at the station
 * @param stated whether the file says which lines stop there
 */
record Call(Stop stop, Set<Route> own, Set<Route> passing, boolean stated) {}
