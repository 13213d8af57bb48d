/**
 * Tests and draws ortho-radial representations, after Niedermann, Rutter and Wolf, <i>Efficient
 * Algorithms for Ortho-Radial Graph Drawing</i> (arXiv 1903.05048), "the paper" below.
 *
 * <p>Build a {@link org.ringmap.orthoradial.Representation}, ask {@link
 * org.ringmap.orthoradial.Validity} for a monotone cycle, and if there is none, get its {@link
 * org.ringmap.orthoradial.Drawing}.
 *
 * <p>Right is clockwise and down is towards the centre. A right turn counts +1 and a left turn -1.
 * A face lies to the right of its boundary, and the centre to the right of an essential cycle.
 * Results are immutable, safe to share between threads, and the same on every run.
 */
@NullMarked
package org.ringmap.orthoradial;

import org.jspecify.annotations.NullMarked;
