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

  public LineEdit {
    Values.require(name != null || id != null, "name", "say which line, with \"name\" or \"id\"");
    Values.requireNotBlank(name, "name");
    color = Values.color(color);
    group = Values.orEmpty(group);
    Values.requireNotBlank(heading, "heading");
    status = Values.statusWord(status);
    Values.require(
        cmyk == null
            || (cmyk.size() == 4
                && cmyk.stream().allMatch(ink -> ink != null && ink >= 0 && ink <= 100)),
        "cmyk",
        "\"cmyk\" must be four percentages, such as [0, 100, 90, 0]");
    cmyk = Values.orEmpty(cmyk);
    Values.require(
        spot == null || !spot.strip().matches("|All|None|Cyan|Magenta|Yellow|Black"),
        "spot",
        "\"spot\" must name an ink beyond the usual four, such as \"PANTONE 185 C\"");
    spot = spot == null ? null : spot.strip();
  }
}
