/**
 * Makes a network from GeoJSON tracks and station points. {@link
 * org.ringmap.internal.input.geojson.GeoJsonReader} lists the steps.
 */
@NullMarked
package org.ringmap.internal.input.geojson;

import org.jspecify.annotations.NullMarked;
