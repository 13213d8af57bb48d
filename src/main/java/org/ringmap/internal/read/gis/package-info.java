/**
 * Finds the layers of a GIS or OpenStreetMap file that hold the network, the water or the zones.
 */
@NullMarked
package org.ringmap.internal.read.gis;

import org.jspecify.annotations.NullMarked;
