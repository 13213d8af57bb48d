/** Reads an SVG from any drawing program as what it shows: shapes and words, with their looks. */
@NullMarked
package org.ringmap.internal.export.artwork.svg;

import org.jspecify.annotations.NullMarked;
