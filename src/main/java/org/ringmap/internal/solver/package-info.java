/** Loads the native libraries of OR-Tools. */
@NullMarked
package org.ringmap.internal.solver;

import org.jspecify.annotations.NullMarked;
