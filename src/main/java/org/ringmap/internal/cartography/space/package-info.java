/** Boxes, and an index that tells what lies near one. */
@NullMarked
package org.ringmap.internal.cartography.space;

import org.jspecify.annotations.NullMarked;
