package org.ringmap.internal.model.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.geometry.Point;

/**
 * Where a map lay on its page, and its names and its backdrop, so that the next map can keep them.
 *
 * @param typeSize the size of the names in points
 */
public record Lettering(
    Frame frame, double typeSize, List<Name> names, List<Seat> furniture, Backdrop backdrop) {
  public Lettering {
    names = List.copyOf(names);
    furniture = List.copyOf(furniture);
  }

  /** The size of the names in layout units, whatever the page. */
  public double em() {
    return typeSize / frame.scale();
  }

  /** The size of the names beside that of the page, to compare maps on different paper by. */
  public double typeOverSheet() {
    return typeSize / Math.sqrt(frame.width() * frame.height());
  }

  public Lettering withNames(List<Name> others) {
    return new Lettering(frame, typeSize, others, furniture, backdrop);
  }

  /**
   * Where the title, the legend, the credit or the index stood.
   *
   * @param across from 0 at the left margin to 1 at the right one
   * @param down likewise from the top
   * @param size of its type, in points
   * @param shape which of its arrangements in rows or columns it had
   */
  public record Seat(String piece, double across, double down, double size, String shape) {}

  /**
   * A page, in points from its top left corner.
   *
   * @param scale points to a station spacing
   */
  public record Frame(double width, double height, double centreX, double centreY, double scale) {}

  /**
   * How one name was set.
   *
   * @param station its id
   * @param name its text, to know the station by when ids change
   * @param bearing from the marker to the name, in degrees clockwise from north
   * @param slant in degrees clockwise; 0 is level
   */
  public record Name(
      String station, String name, int bearing, int slant, int rows, @Nullable Exact exact) {

    /** The same, under another id. */
    public Name of(String otherStation) {
      return new Name(otherStation, name, bearing, slant, rows, exact);
    }
  }

  /**
   * Just where a name stood, in layout units from its marker's centre, with y pointing down.
   *
   * @param offset of the middle of its block
   * @param badges of the middle of the station's badges, if it had any
   * @param badgesHeight in ems
   * @param scale of its type as a share of the map's, like {@code badgesScale}; 0 if not recorded
   * @param slides whether the cartographer, and not the layout, gave the stop its place on the
   *     track
   */
  public record Exact(
      Point offset,
      @Nullable Point badges,
      double badgesHeight,
      double scale,
      double badgesScale,
      boolean slides) {}
}
