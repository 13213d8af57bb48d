package org.ringmap.internal.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Whether a line, a section of one or a station is in service.
 *
 * @param note such as "opens 2030"; may be empty
 */
public record Status(Kind kind, String note) {
  public static final Status OPEN = new Status(Kind.OPEN, "");

  /** From the most service to the least. */
  public enum Kind {
    OPEN,
    PART_TIME,
    CLOSED,
    UNDER_CONSTRUCTION,
    PLANNED;

    /** What jobs and files call it, such as {@code part-time}. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> words() {
      return Arrays.stream(values()).map(Kind::word).toList();
    }

    public static Optional<Kind> named(String word) {
      return Arrays.stream(values()).filter(kind -> kind.word().equals(word)).findFirst();
    }

    /** Whether passengers can travel there, at some hours at least. */
    public boolean isServed() {
      return this == OPEN || this == PART_TIME;
    }
  }

  /** For people to read, such as "planned, opens 2030". */
  public String inWords() {
    String words = kind == Kind.UNDER_CONSTRUCTION ? "under construction" : kind.word();
    return note.isEmpty() ? words : words + ", " + note;
  }
}
