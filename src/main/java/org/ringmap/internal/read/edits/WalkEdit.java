package org.ringmap.internal.read.edits;

import org.jspecify.annotations.Nullable;

/**
 * A change on foot between two stations, each a name or an id.
 *
 * @param hide takes away a walk that the input or the job's own edits give
 */
public record WalkEdit(String from, String to, @Nullable Integer minutes, boolean hide) {
  private static final int MOST_MINUTES = 120;

  public WalkEdit {
    from = Values.required(from, "from", "name the walk's first station with \"from\"");
    to = Values.required(to, "to", "name the walk's other station with \"to\"");
    Values.require(
        minutes == null || (minutes >= 1 && minutes <= MOST_MINUTES),
        "minutes",
        "\"minutes\" must be a whole number from 1 to " + MOST_MINUTES);
  }
}
