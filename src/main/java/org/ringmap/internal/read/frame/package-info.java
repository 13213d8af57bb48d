/** Cuts a network to an area, and ends the lines that leave it in arrows. */
@NullMarked
package org.ringmap.internal.read.frame;

import org.jspecify.annotations.NullMarked;
