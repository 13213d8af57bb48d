/** Where a map's centre may lie, and how the city looks from there. */
@NullMarked
package org.ringmap.internal.centre;

import org.jspecify.annotations.NullMarked;
