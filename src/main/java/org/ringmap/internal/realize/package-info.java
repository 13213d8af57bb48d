/**
 * The {@code realize} command: ortho-radial representations from files, as results and pictures.
 */
@NullMarked
package org.ringmap.internal.realize;

import org.jspecify.annotations.NullMarked;
