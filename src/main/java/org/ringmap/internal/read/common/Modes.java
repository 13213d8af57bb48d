package org.ringmap.internal.read.common;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.support.diagnostics.Failure;

/** The words and GTFS route types for each mode, and what {@code --modes} selects. */
public final class Modes {
  private static final String ALL = "all";

  private static final Pattern MODE_SUFFIX =
      Pattern.compile("[\\s_-](rail|train|stop|halt|station|lines?|route|\\w)$");

  private Modes() {}

  /** The mode of a basic or extended GTFS route type. */
  public static Mode ofRouteType(int type) {
    return switch (type) {
      case 0, 5, 1701 -> Mode.TRAM;
      case 1 -> Mode.METRO;
      case 2 -> Mode.RAIL;
      case 3 -> Mode.BUS;
      case 4 -> Mode.FERRY;
      case 6 -> Mode.CABLE;
      case 7 -> Mode.FUNICULAR;
      case 11 -> Mode.TROLLEYBUS;
      case 12, 405 -> Mode.MONORAIL;
      default ->
          switch (type / 100) {
            case 1, 3 -> Mode.RAIL;
            case 2, 7 -> Mode.BUS;
            case 4, 5, 6 -> Mode.METRO;
            case 8 -> Mode.TROLLEYBUS;
            case 9 -> Mode.TRAM;
            case 10, 12 -> Mode.FERRY;
            case 13 -> Mode.CABLE;
            case 14 -> Mode.FUNICULAR;
            default -> Mode.UNKNOWN;
          };
    };
  }

  /** The mode that a word such as "subway" or "light_rail" stands for, or else UNKNOWN. */
  public static Mode ofName(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "")) {
      case "metro", "métro", "subway", "underground", "ubahn" -> Mode.METRO;
      case "tram", "tramway", "lightrail", "streetcar" -> Mode.TRAM;
      case "rail", "train", "railway", "suburban", "commuter", "sbahn" -> Mode.RAIL;
      case "monorail" -> Mode.MONORAIL;
      case "funicular" -> Mode.FUNICULAR;
      case "cable", "cablecar", "gondola", "aerialway" -> Mode.CABLE;
      case "ferry", "boat" -> Mode.FERRY;
      case "trolleybus" -> Mode.TROLLEYBUS;
      case "bus", "coach" -> Mode.BUS;
      default -> Mode.UNKNOWN;
    };
  }

  /** The word that selects a mode in {@code --modes}. */
  public static String name(Mode mode) {
    return mode.name().toLowerCase(Locale.ROOT);
  }

  public static boolean onRails(Mode mode) {
    return switch (mode) {
      case METRO, TRAM, RAIL, MONORAIL, FUNICULAR -> true;
      case CABLE, FERRY, TROLLEYBUS, BUS, UNKNOWN -> false;
    };
  }

  /** Whether these values of {@code --modes} select a route type. None select all on rails. */
  public static boolean selects(List<String> modes, int routeType) {
    Mode mode = ofRouteType(routeType);
    return selects(modes, mode, type -> type == routeType);
  }

  /** The same for an input without route types. A line of unknown mode is always selected. */
  public static boolean selects(List<String> modes, Mode mode) {
    return mode == Mode.UNKNOWN || selects(modes, mode, type -> ofRouteType(type) == mode);
  }

  private static boolean selects(List<String> modes, Mode mode, IntPredicate isOfType) {
    if (modes.isEmpty()) {
      return onRails(mode);
    }
    return modes.stream()
        .map(String::strip)
        .anyMatch(
            value -> isType(value) ? isOfType.test(Integer.parseInt(value)) : isName(value, mode));
  }

  /** Refuses a value that is neither a mode nor a route type. */
  public static void check(List<String> modes) {
    for (String given : modes) {
      String value = given.strip();
      if (!isType(value) && !value.equalsIgnoreCase(ALL) && ofName(value) == Mode.UNKNOWN) {
        throw Failure.usage(
            "--modes: '"
                + value
                + "' is not a mode. Use metro, tram, rail, monorail, funicular, cable, ferry,"
                + " trolleybus, bus, all, or a GTFS route type such as 109.");
      }
    }
  }

  private static boolean isType(String value) {
    return value.matches("\\d{1,6}");
  }

  private static boolean isName(String value, Mode mode) {
    return value.equalsIgnoreCase(ALL) || ofName(value) == mode;
  }

  /** The mode of words such as "Light Rail", "metro_rail" or "bus_stop", or else UNKNOWN. */
  public static Mode ofWords(String value) {
    Mode whole = ofName(value);
    if (whole != Mode.UNKNOWN) {
      return whole;
    }
    String first = MODE_SUFFIX.matcher(value.toLowerCase(Locale.ROOT)).replaceFirst("");
    return switch (first) {
      case "mrt", "subte", "val" -> Mode.METRO;
      case "lrt", "tranvía", "tranvia", "straßenbahn", "strassenbahn", "stadtbahn" -> Mode.TRAM;
      case "rer", "ter", "regional", "cercanías", "cercanias" -> Mode.RAIL;
      case "autobus", "autobús", "brt" -> Mode.BUS;
      case "ferry_terminal" -> Mode.FERRY;
      case "railway", "cable" -> Mode.UNKNOWN;
      default -> ofName(first);
    };
  }
}
