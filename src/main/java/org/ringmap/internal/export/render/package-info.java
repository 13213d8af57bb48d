/** Builds a scene as a Batik SVG document, and writes any such document as SVG, PNG or PDF. */
@NullMarked
package org.ringmap.internal.export.render;

import org.jspecify.annotations.NullMarked;
