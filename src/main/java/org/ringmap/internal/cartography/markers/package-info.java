/** Gives each station one marker, over the lines that stop there. */
@NullMarked
package org.ringmap.internal.cartography.markers;

import org.jspecify.annotations.NullMarked;
