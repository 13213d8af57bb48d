package org.ringmap.internal.cartography.lines;

import org.ringmap.internal.scene.Contour;

/** One continuous path of a line. */
public record Strand(String line, Contour contour) {}
