package org.ringmap.internal.model.network;

/**
 * A line as a passenger knows it, with all its branches.
 *
 * @param label its short name, or else its long one; empty where the input has neither
 * @param name its long name, for the legend; may be empty
 * @param color six lower-case hex digits without {@code #}
 * @param textColor likewise, for the text of its badges; empty where the input gives none
 */
public record Line(
    String id, String label, String name, String color, Mode mode, String textColor) {
  public Line(String id, String label, String name, String color, Mode mode) {
    this(id, label, name, color, mode, "");
  }

  /** What a message calls it. */
  public String labelOrId() {
    return label.isEmpty() ? id : label;
  }
}
