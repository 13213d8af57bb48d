/** Draws walks, onward arrows and what is not in full service, and explains them in the key. */
@NullMarked
package org.ringmap.internal.draw.remarks;

import org.jspecify.annotations.NullMarked;
