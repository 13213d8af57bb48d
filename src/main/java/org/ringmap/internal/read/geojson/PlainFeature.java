package org.ringmap.internal.read.geojson;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.support.gis.Outline;

/**
 * A point, line or polygon that is no part of the network, such as a lake or a fare zone, in WGS84.
 *
 * @param tags its properties, with keys in lower case
 * @param parts the rings of a polygon with the outer first, or else the one run of positions
 */
public record PlainFeature(Outline.Form form, Map<String, String> tags, List<Coordinate[]> parts) {}
