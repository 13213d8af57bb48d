package org.ringmap.internal.support.gis;

import java.util.function.Supplier;

/**
 * A layer that is read only when it is asked for, since a file may hold large ones that are of no
 * use. Reading fails as bad input if the layer is damaged.
 *
 * @param name with a slash after each folder that it is in
 */
public record NamedLayer(String name, Supplier<SourceLayer> reader) {}
