package org.ringmap.internal.drawing;

import org.ringmap.internal.network.LonLat;

/**
 * How a layout is laid over its city.
 *
 * @param metresPerUnit the length of one station spacing in Web Mercator
 */
public record Anchor(LonLat centre, double metresPerUnit) {}
