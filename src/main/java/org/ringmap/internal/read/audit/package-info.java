/**
 * Checks a network against its input and against what a passenger expects. Start at {@link
 * org.ringmap.internal.read.audit.RideAudit}.
 */
@NullMarked
package org.ringmap.internal.read.audit;

import org.jspecify.annotations.NullMarked;
