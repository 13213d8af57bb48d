/**
 * Draws concentric metro maps from Java. Start at {@link org.ringmap.Ringmap}.
 *
 * <p>This package and {@link org.ringmap.orthoradial} are the API. Everything under {@code
 * org.ringmap.internal} may change in any release.
 */
@NullMarked
package org.ringmap;

import org.jspecify.annotations.NullMarked;
