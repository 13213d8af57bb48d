package org.ringmap.internal.model.layout;

import java.util.List;

/**
 * A reach of a river for which a fresh layout has left room.
 *
 * @param path as a track's, from its start to its end
 * @param width in station spacings
 */
public record PlannedRiver(List<Polar> path, double width) {}
