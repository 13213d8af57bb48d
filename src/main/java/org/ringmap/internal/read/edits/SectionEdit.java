package org.ringmap.internal.read.edits;

import org.jspecify.annotations.Nullable;

/**
 * A decision about the shortest way of a line between two of its stations.
 *
 * @param line null for every line that calls at both
 * @param oneWay whether it runs only from {@code from} to {@code to}; null to leave that as it is
 */
public record SectionEdit(
    @Nullable String line,
    String from,
    String to,
    @Nullable String status,
    @Nullable String note,
    @Nullable Boolean oneWay) {
  public SectionEdit {
    from = Values.required(from, "from", "name the section's first station with \"from\"");
    to = Values.required(to, "to", "name the section's last station with \"to\"");
    status = Values.statusWord(status);
    Values.require(
        status != null || note != null || oneWay != null,
        "status",
        "give the section a \"status\", a \"note\" or \"one-way\"");
  }
}
