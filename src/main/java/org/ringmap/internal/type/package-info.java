/** Measures and outlines text with font files, never with the machine's text engine. */
@NullMarked
package org.ringmap.internal.type;

import org.jspecify.annotations.NullMarked;
