package org.ringmap.internal.draw.space;

import java.util.List;

/**
 * Parts of a page of this size, in points, that a user's own objects take.
 *
 * @param untouched those of the boxes that no name was on. A user may mean the others to lie there
 */
public record KeepClear(double width, double height, List<Extent> boxes, List<Extent> untouched) {
  public static final KeepClear NOTHING = new KeepClear(1, 1, List.of(), List.of());

  public KeepClear {
    boxes = List.copyOf(boxes);
    untouched = List.copyOf(untouched);
  }

  /** The same shares of another page. */
  public KeepClear on(double otherWidth, double otherHeight) {
    double across = otherWidth / width;
    double down = otherHeight / height;
    return new KeepClear(
        otherWidth, otherHeight, scaled(boxes, across, down), scaled(untouched, across, down));
  }

  private static List<Extent> scaled(List<Extent> boxes, double across, double down) {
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
