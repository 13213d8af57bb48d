/** Reads OpenStreetMap's nodes, ways and relations from XML, PBF and Overpass JSON, in passes. */
@NullMarked
package org.ringmap.internal.support.osm;

import org.jspecify.annotations.NullMarked;
