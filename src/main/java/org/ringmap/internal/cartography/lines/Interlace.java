package org.ringmap.internal.cartography.lines;

import java.util.List;
import org.ringmap.internal.cartography.space.Box;

/**
 * A joint in which lines cross.
 *
 * @param turning the lines that turn, branch or end there
 */
public record Interlace(Box zone, List<String> turning) {}
