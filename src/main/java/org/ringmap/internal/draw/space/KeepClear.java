package org.ringmap.internal.draw.space;

import java.util.List;

/** Parts of a page of this size, in points, that a user's own objects take. */
public record KeepClear(double width, double height, List<Extent> boxes) {
  public static final KeepClear NOTHING = new KeepClear(1, 1, List.of());

  public KeepClear {
    boxes = List.copyOf(boxes);
  }

  /** The same shares of another page. */
  public List<Extent> on(double otherWidth, double otherHeight) {
    double across = otherWidth / width;
    double down = otherHeight / height;
    return boxes.stream()
        .map(
            box ->
                new Extent(
                    across * box.left(),
                    down * box.top(),
                    across * box.right(),
                    down * box.bottom()))
        .toList();
  }
}
