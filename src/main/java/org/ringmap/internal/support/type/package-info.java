/** Chooses fonts for text, shapes it, and measures what it has set. Lengths are in ems. */
@NullMarked
package org.ringmap.internal.support.type;

import org.jspecify.annotations.NullMarked;
