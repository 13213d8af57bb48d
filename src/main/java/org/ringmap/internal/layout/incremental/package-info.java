/**
 * Keeps a map like the ones before it. {@code MapSeries} chooses the earlier map to follow, {@code
 * TracedLayout} copies what that has room for, and {@code InheritedGraph} makes it the geography of
 * a network with new track.
 */
@NullMarked
package org.ringmap.internal.layout.incremental;

import org.jspecify.annotations.NullMarked;
