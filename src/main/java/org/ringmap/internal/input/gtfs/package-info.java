/** Turns a GTFS timetable into the network that a passenger knows. */
@NullMarked
package org.ringmap.internal.input.gtfs;

import org.jspecify.annotations.NullMarked;
