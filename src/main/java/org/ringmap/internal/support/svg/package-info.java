/** Reads anyone's SVG, so that nothing in it can run or be fetched. */
@NullMarked
package org.ringmap.internal.support.svg;

import org.jspecify.annotations.NullMarked;
