/** Reads the files of GIS programs as layers of features, whatever their format. */
@NullMarked
package org.ringmap.internal.support.gis;

import org.jspecify.annotations.NullMarked;
