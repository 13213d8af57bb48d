/**
 * The one placer of names and badges. The spacing runs it among its own legs, where an overlap is a
 * force that moves track. The cartography runs it among the lines as drawn, where nothing moves.
 * Start at {@link org.ringmap.internal.labels.placer.NamePlacer}. Lengths are in layout units
 * unless they are said to be in ems, and y points down.
 */
@NullMarked
package org.ringmap.internal.labels.placer;

import org.jspecify.annotations.NullMarked;
