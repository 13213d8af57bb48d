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
 * @param cmyk the percentages of the four inks that a press prints it in; may be empty
 * @param spot the name of an ink of its own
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
    @Nullable String note,
    List<Double> cmyk,
    @Nullable String spot) {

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
      @Nullable String note,
      @Nullable List<Double> cmyk,
      @Nullable String spot) {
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
    Values.require(
        cmyk == null
            || (cmyk.size() == 4
                && cmyk.stream().allMatch(ink -> ink != null && ink >= 0 && ink <= 100)),
        "cmyk",
        "\"cmyk\" must be four percentages, such as [0, 100, 90, 0]");
    this.cmyk = Values.orEmpty(cmyk);
    Values.require(
        spot == null || !spot.strip().matches("|All|None|Cyan|Magenta|Yellow|Black"),
        "spot",
        "\"spot\" must name an ink beyond the usual four, such as \"PANTONE 185 C\"");
    this.spot = spot == null ? null : spot.strip();
  }
}
