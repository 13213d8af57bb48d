/**
 * Carries a user's finishing work onto a new map, by comparing three drawings: the origin, which is
 * the map that they started from; their file; and the next map. {@link
 * org.ringmap.internal.export.artwork.Artwork} is the way in.
 */
@NullMarked
package org.ringmap.internal.export.artwork;

import org.jspecify.annotations.NullMarked;
