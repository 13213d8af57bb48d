package org.ringmap.internal.labels.placer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.layout.Lettering;

/**
 * A station's name, or the badges of the lines that end there.
 *
 * @param blocks the ways to set it
 * @param prominent whether it names an interchange or a terminus
 * @param before how the name stood on the last map
 */
public record Label(
    List<Block> blocks,
    boolean badge,
    boolean prominent,
    NameChoice choice,
    Lettering.@Nullable Name before) {}
