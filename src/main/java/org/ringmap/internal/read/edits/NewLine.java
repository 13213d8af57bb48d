package org.ringmap.internal.read.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;

/**
 * A line that the input lacks.
 *
 * @param name its label, as on its badges
 * @param stations in order, by name or id. A ring ends with its first
 * @param legend its long name
 * @param mode null for the commonest of the network
 */
public record NewLine(
    String name,
    List<String> stations,
    @Nullable String color,
    @Nullable String legend,
    @Nullable String mode,
    @Nullable String status,
    @Nullable String note) {
  public NewLine {
    name = Values.required(name, "name", "give the new line a \"name\"");
    stations = Values.stops(stations);
    color = Values.color(color);
    status = Values.statusWord(status);
    Values.require(
        mode == null || Modes.ofName(mode) != Mode.UNKNOWN,
        "mode",
        "\"" + mode + "\" is no mode. Use metro, tram, rail, ferry, bus or the like");
  }
}
