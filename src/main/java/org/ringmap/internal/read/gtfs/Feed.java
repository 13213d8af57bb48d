package org.ringmap.internal.read.gtfs;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.stated.Statement;

/**
 * What one feed states.
 *
 * @param day the day that the journeys are counted for; null in a feed without a calendar
 */
record Feed(Statement statement, @Nullable LocalDate day) {}
