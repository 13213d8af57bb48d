package org.ringmap.internal.read.stated;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.SourceText;

/**
 * A line or a part of one, as the input lists it.
 *
 * @param source the position of its input among those that are read together
 * @param shown its id, mode and colour, and its short and long name in the map's language
 * @param type its GTFS route type, or else -1
 * @param spellings its short and long name just as the feed has them
 */
public record Route(
    int source,
    Line shown,
    String agency,
    String network,
    String shortName,
    String longName,
    String description,
    int type,
    int sortOrder,
    List<String> spellings) {
  private static final Pattern COMPASS_LETTER = Pattern.compile("(?iu)(?<=\\p{L}{3})[-_][NSEW]$");

  public String id() {
    return shown.id();
  }

  /** Six hex digits, or empty. */
  public String color() {
    return shown.color();
  }

  public Mode mode() {
    return shown.mode();
  }

  /** Trams and buses stop more often than trains, and turn at street corners. */
  public boolean onStreet() {
    return mode() == Mode.TRAM || mode() == Mode.BUS || mode() == Mode.TROLLEYBUS;
  }

  public String label() {
    if (!shortName.isEmpty()) {
      return shortName;
    }
    return longName.isEmpty() ? id() : longName;
  }

  /** A name without the "-N" or "(inbound)" of a feed that has a route for each direction. */
  public String withoutDirection(String name) {
    return LineLabels.withoutDirection(
        type < 0 ? name : COMPASS_LETTER.matcher(name).replaceFirst(""));
  }

  /** The label that the routes for its two directions share. */
  public String lineLabel() {
    return withoutDirection(label());
  }

  /** What {@code --lines} may call it. */
  public List<String> idsAndNames() {
    return Stream.concat(Stream.of(id(), shortName, longName, lineLabel()), spellings.stream())
        .toList();
  }

  /**
   * Whether its long name is what was left of the feed's after the line's name was taken from it.
   */
  public boolean isNamedByEnds() {
    return !shortName.isEmpty() && !shortName.equals(SourceText.lineName(spellings.get(0)));
  }

  /** Its label and id, for a message. */
  public String describe() {
    return label() + " [" + id() + "]";
  }
}
