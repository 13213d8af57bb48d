/** From a layout to a finished page: lines, markers, names and furniture. */
@NullMarked
package org.ringmap.internal.cartography;

import org.jspecify.annotations.NullMarked;
