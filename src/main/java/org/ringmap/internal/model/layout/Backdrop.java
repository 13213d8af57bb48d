package org.ringmap.internal.model.layout;

import java.util.List;

/**
 * Water and zones on the rings and spokes of a layout, with sharp corners. Paths are as a {@link
 * Track}'s are, and run on past the edge of the sheet.
 */
public record Backdrop(List<Part> parts) {
  public static final Backdrop NONE = new Backdrop(List.of());

  public List<Part> of(Kind kind) {
    return parts.stream().filter(part -> part.kind() == kind).toList();
  }

  public List<List<Polar>> paths(Kind kind) {
    return of(kind).stream().flatMap(part -> part.paths().stream()).toList();
  }

  /** What a part shows. */
  public enum Kind {
    RIVER,
    OPEN_WATER,
    ZONE
  }

  /**
   * A river or an area.
   *
   * @param name may be empty
   * @param paths a river's axis; or an area's outlines, which have the area on their right
   */
  public record Part(Kind kind, String name, List<List<Polar>> paths) {}
}
