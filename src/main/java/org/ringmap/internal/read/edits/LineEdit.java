package org.ringmap.internal.read.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision about a line, which is found by its {@code name}, its {@code id} or both.
 *
 * @param rename its label, as on its badges
 * @param legend its long name
 * @param group the names or ids of lines that become branches of this one
 * @param heading what it stands under in the legend
 */
public record LineEdit(
    @Nullable String name,
    @Nullable String id,
    @Nullable String rename,
    @Nullable String legend,
    @Nullable String color,
    List<String> group,
    boolean hide,
    @Nullable String heading,
    @Nullable String status,
    @Nullable String note) {
  public LineEdit(
      @Nullable String name,
      @Nullable String id,
      @Nullable String rename,
      @Nullable String legend,
      @Nullable String color,
      @Nullable List<String> group,
      boolean hide,
      @Nullable String heading,
      @Nullable String status,
      @Nullable String note) {
    Values.require(name != null || id != null, "name", "say which line, with \"name\" or \"id\"");
    Values.requireNotBlank(name, "name");
    this.name = name;
    this.id = id;
    this.rename = rename;
    this.legend = legend;
    this.color = Values.color(color);
    this.group = Values.orEmpty(group);
    this.hide = hide;
    this.heading = heading;
    Values.requireNotBlank(heading, "heading");
    this.status = Values.statusWord(status);
    this.note = note;
  }
}
