/** The geometry of drawn track: what lies along it, and where a train can go on it. */
@NullMarked
package org.ringmap.internal.read.track;

import org.jspecify.annotations.NullMarked;
