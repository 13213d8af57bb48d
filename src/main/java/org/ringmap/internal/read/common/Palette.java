package org.ringmap.internal.read.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.sets.Groups;

/**
 * Gives every line a readable colour that tells it from the others. A reader leaves the colour
 * empty where the input has none, and this runs once over the network of all the inputs.
 */
public final class Palette {
  /** Print-safe colours in the manner of metro maps, the strongest first. */
  private static final List<String> INKS =
      List.of(
          "d7261e", "0a66b7", "1a9a48", "f28c00", "7b3294", "00a6b6", "e0569b", "8a5a2b", "e3b800",
          "1f2f6e", "86bc25", "8f1537", "6b7780", "00665a", "62b0e8", "a98fd0", "7d7a14", "f08a76",
          "2b2b2b", "b5179e", "58c4a0", "c9a36a", "b84a00", "4f4fd9");

  /** A colour nearer to white than this, by {@link #difference}, is lost on paper. */
  private static final double LEAST_FROM_WHITE = 110;

  /** Colours this far apart are told apart at a glance. */
  private static final double DISTINCT = 130;

  /** Colours nearer than this are the same to the eye. */
  private static final double SAME = 25;

  /** A pale colour whose channels differ by this much has a hue worth keeping. */
  private static final int LEAST_CHROMA = 30;

  private Palette() {}

  /**
   * Replaces colours that are missing, white, or shared without meaning. A line keeps the ink that
   * it had on an earlier map if that is still free.
   */
  public static Network complete(
      Network network, Supplier<@Nullable Network> earlier, Findings findings) {
    Set<String> toReplace = sharedWithoutMeaning(network);
    List<String> taken = new ArrayList<>();
    List<String> places = network.stations().stream().map(Station::name).toList();
    Map<String, String> named = new HashMap<>();
    for (Line line : network.lines()) {
      String color =
          toReplace.contains(line.id()) || !isReadable(line.color())
              ? namedColor(line, places)
              : "";
      if (!color.isEmpty()) {
        named.put(line.id(), color);
        taken.add(color);
      } else if (!isReadable(line.color())) {
        toReplace.add(line.id());
      } else if (!toReplace.contains(line.id())) {
        taken.add(line.color());
      }
    }
    toReplace.removeAll(named.keySet());
    Map<String, String> kept = new HashMap<>();
    Network before = toReplace.isEmpty() ? null : earlier.get();
    for (Line line : network.lines()) {
      String ink = before != null && toReplace.contains(line.id()) ? inkOf(line, before) : "";
      if (!ink.isEmpty() && room(ink, taken) >= SAME) {
        kept.put(line.id(), ink);
        taken.add(ink);
      }
    }
    List<Line> lines = new ArrayList<>();
    for (Line line : network.lines()) {
      String own = named.get(line.id());
      if (own != null) {
        if (!line.color().isEmpty() && !line.color().equals(own)) {
          findings.warn(
              "line-recoloured", reason(line) + "; it is drawn in #" + own + ", as its name says.");
        }
        lines.add(new Line(line.id(), line.label(), line.name(), own, line.mode()));
      } else if (toReplace.contains(line.id())) {
        String color =
            Optional.ofNullable(kept.get(line.id()))
                .or(() -> deepened(line.color()).filter(deep -> room(deep, taken) >= DISTINCT / 2))
                .orElseGet(() -> next(taken));
        taken.add(color);
        findings.warn("line-recoloured", reason(line) + "; it is drawn in #" + color + ".");
        lines.add(new Line(line.id(), line.label(), line.name(), color, line.mode()));
      } else {
        lines.add(line);
      }
    }
    return network.withLines(lines);
  }

  /** Whether both colours are given, and the eye can tell them apart. */
  public static boolean differ(String first, String second) {
    return !first.isEmpty() && !second.isEmpty() && difference(first, second) >= SAME;
  }

  /** The colour in the line's name, in the line's own shade if it has one; or else empty. */
  private static String namedColor(Line line, List<String> places) {
    String inLabel = ColorWords.in(line.label(), places);
    String color = inLabel.isEmpty() ? ColorWords.in(line.name(), places) : inLabel;
    return !color.isEmpty()
            && isReadable(line.color())
            && difference(color, line.color()) < DISTINCT
        ? line.color()
        : color;
  }

  /**
   * The palette's colour of the line's namesake, or else empty. Feeds renumber, so ids come second.
   */
  private static String inkOf(Line line, Network earlier) {
    return earlier.lines().stream()
        .filter(other -> other.label().equals(line.label()) && other.mode() == line.mode())
        .min(Comparator.comparing(other -> !other.id().equals(line.id())))
        .map(Line::color)
        .filter(color -> INKS.contains(color) || mixtures().contains(color))
        .orElse("");
  }

  private static String reason(Line line) {
    String subject = "Line " + line.labelOrId();
    if (line.color().isEmpty()) {
      return subject + " has no colour";
    }
    return isReadable(line.color())
        ? subject + " shares #" + line.color() + " with other lines"
        : subject + " is #" + line.color() + ", too pale to see";
  }

  /**
   * Sharing is a convention where the lines of a colour run together on a trunk, are variants of
   * one line, or never meet. A colour that a whole mode has, or most of the network, is the
   * operator's and says nothing of the line.
   */
  private static Set<String> sharedWithoutMeaning(Network network) {
    List<Line> colored = network.lines().stream().filter(line -> isReadable(line.color())).toList();
    Groups<Line> byColor = new Groups<>(colored);
    for (Line line : colored) {
      colored.stream()
          .filter(first -> difference(first.color(), line.color()) < SAME)
          .findFirst()
          .ifPresent(first -> byColor.join(first, line));
    }
    List<List<Line>> families = byColor.all().stream().filter(f -> f.size() > 1).toList();
    Map<String, List<Edge>> tracks = network.edgesByLine();
    long trunks =
        families.stream().filter(f -> !isLivery(f, network) && runTogether(f, tracks)).count();
    Set<String> ids = new HashSet<>();
    for (List<Line> family : families) {
      if (isLivery(family, network)) {
        family.forEach(line -> ids.add(line.id()));
      } else if (trunks < 2 && !runTogether(family, tracks)) {
        for (int i = 1; i < family.size(); i++) {
          Line line = family.get(i);
          if (family.subList(0, i).stream()
              .anyMatch(other -> !ids.contains(other.id()) && areConfused(line, other, tracks))) {
            ids.add(line.id());
          }
        }
      }
    }
    return ids;
  }

  /**
   * Whether two unrelated lines of one colour meet, where a passenger could not tell which goes on.
   */
  private static boolean areConfused(Line a, Line b, Map<String, List<Edge>> tracks) {
    String stem = LineLabels.stem(a.label());
    return a.mode() == b.mode()
        && (stem.isEmpty() || !stem.equals(LineLabels.stem(b.label())))
        && !runTogether(List.of(a, b), tracks)
        && !Collections.disjoint(nodes(a, tracks), nodes(b, tracks));
  }

  private static Set<String> nodes(Line line, Map<String, List<Edge>> tracks) {
    return Network.endsOf(tracks.getOrDefault(line.id(), List.of()));
  }

  /** A pale tint at three times its strength. White and grey have none. */
  private static Optional<String> deepened(String color) {
    if (color.isEmpty() || isReadable(color)) {
      return Optional.empty();
    }
    int rgb = Integer.parseInt(color, 16);
    List<Integer> channels = List.of(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    return Collections.max(channels) - Collections.min(channels) < LEAST_CHROMA
        ? Optional.empty()
        : Optional.of(
            channels.stream()
                .map(level -> HexFormat.of().toHexDigits((byte) (255 - 3 * (255 - level))))
                .collect(Collectors.joining()));
  }

  private static boolean isLivery(List<Line> family, Network network) {
    long ofMode =
        network.lines().stream().filter(line -> line.mode() == family.get(0).mode()).count();
    return family.size() == network.lines().size()
        || (family.size() > 2 && 3L * family.size() > 2 * ofMode);
  }

  /** Whether each line of the family shares track with another. */
  private static boolean runTogether(List<Line> family, Map<String, List<Edge>> tracks) {
    Set<String> ids = family.stream().map(Line::id).collect(Collectors.toSet());
    return ids.stream()
        .allMatch(
            id ->
                tracks.getOrDefault(id, List.of()).stream()
                    .flatMap(edge -> edge.runs().stream())
                    .anyMatch(run -> !run.line().equals(id) && ids.contains(run.line())));
  }

  private static boolean isReadable(String color) {
    return !color.isEmpty() && difference(color, "ffffff") >= LEAST_FROM_WHITE;
  }

  /** The first ink that is distinct from those taken, or else the farthest colour to be had. */
  public static String next(List<String> taken) {
    Comparator<String> byRoom = Comparator.comparingDouble(color -> room(color, taken));
    return INKS.stream()
        .filter(ink -> room(ink, taken) >= DISTINCT)
        .findFirst()
        .or(() -> INKS.stream().filter(ink -> room(ink, taken) >= DISTINCT / 2).max(byRoom))
        .orElseGet(() -> mixtures().stream().max(byRoom).orElseThrow());
  }

  private static List<String> mixtures() {
    List<String> colors = new ArrayList<>();
    for (int red = 0x10; red <= 0xd0; red += 0x20) {
      for (int green = 0x10; green <= 0xb0; green += 0x20) {
        for (int blue = 0x10; blue <= 0xd0; blue += 0x20) {
          colors.add(Integer.toHexString(red << 16 | green << 8 | blue));
        }
      }
    }
    return colors;
  }

  private static double room(String color, List<String> taken) {
    return taken.stream().mapToDouble(t -> difference(color, t)).min().orElse(Double.MAX_VALUE);
  }

  /** The "redmean" approximation of perceived difference: 0 for equal colours, 765 at most. */
  private static double difference(String first, String second) {
    int a = Integer.parseInt(first, 16);
    int b = Integer.parseInt(second, 16);
    double redMean = ((a >> 16) + (b >> 16)) / 512.0;
    int red = (a >> 16) - (b >> 16);
    int green = (a >> 8 & 0xff) - (b >> 8 & 0xff);
    int blue = (a & 0xff) - (b & 0xff);
    return Math.sqrt((2 + redMean) * red * red + 4.0 * green * green + (3 - redMean) * blue * blue);
  }
}
