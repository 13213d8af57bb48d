/** Writes a scene as SVG, PNG or PDF. */
@NullMarked
package org.ringmap.internal.render;

import org.jspecify.annotations.NullMarked;
