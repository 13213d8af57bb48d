package org.ringmap.internal.read.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;
import org.ringmap.internal.support.sets.Groups;

/**
 * Looks for what a passenger would find odd in a network, and raises each as a doubt with its edit.
 * A doubt costs a person's time, so what is usual in real networks raises none.
 */
public final class Oddities {
  /** Stations this many metres apart may be an interchange, or farther with like names. */
  private static final double WALK = 300;

  private static final double NAMESAKE_WALK = 450;

  /**
   * A walk is no interchange if the ride has fewer hops than this, or one less between kindred
   * names.
   */
  private static final int HOPS_WORTH_A_WALK = 4;

  /**
   * Neighbours on a line may be one station within this many metres, or farther with like names.
   */
  private static final double SHORT_LINK = 60;

  private static final double NAMESAKE_LINK = 200;

  /** The longest walk of an interchange, as a share of the way to the next stations. */
  private static final double WALK_OF_A_HOP = 0.4;

  /**
   * Two lines with so many pairs of near stations run along neighbouring streets, and meet at none.
   */
  private static final int SIDE_BY_SIDE = 3;

  private static final int LONGEST_BADGE = 5;

  /** An id such as "8503000", "node/12" or "de:11000:900". */
  private static final Pattern ID =
      Pattern.compile("[\\p{ASCII}&&\\S]*\\d{3}[\\p{ASCII}&&\\S]*|\\w+[_:/#]\\d+");

  private final Network network;
  private final Findings findings;
  private final Map<String, String> names;
  private final Map<String, LonLat> places = new LinkedHashMap<>();

  /** For each line and place, its neighbours. A place is a station or a junction. */
  private final Map<String, Map<String, Set<String>>> tracks = new HashMap<>();

  private final Map<String, Set<String>> calling = new HashMap<>();

  private Oddities(Network network, Findings findings) {
    this.network = network;
    this.findings = findings;
    names = network.stationNames();
    Map<String, Node> nodes =
        network.nodesById();
    network.nodes().forEach(node -> places.putIfAbsent(place(node), node.at()));
    for (Edge edge : network.edges()) {
      List<Node> ends =
          Stream.of(edge.from(), edge.to())
              .map(id -> Objects.requireNonNull(nodes.get(id)))
              .toList();
      for (Run run : edge.runs()) {
        for (int end = 0; end < 2; end++) {
          track(run.line())
              .computeIfAbsent(place(ends.get(end)), key -> new LinkedHashSet<>())
              .add(place(ends.get(1 - end)));
          if (!ends.get(end).notServing().contains(run.line())) {
            linesAt(place(ends.get(end))).add(run.line());
          }
        }
      }
    }
  }

  /** Takes the stations of which the input says whether they are interchanges. */
  static void raise(Network network, Set<String> settled, Findings findings) {
    Oddities audit = new Oddities(network, findings);
    findings.count("oddities", 0);
    network.lines().forEach(audit::pieces);
    audit.twinLines();
    audit.pairs((a, b) -> !settled.contains(a) || !settled.contains(b));
    audit.namesLikeIds();
  }

  /** For a network that joins two inputs, of which the first gave these stations. */
  public static void raiseBetween(Network network, Set<String> first, Findings findings) {
    new Oddities(network, findings).pairs((a, b) -> first.contains(a) != first.contains(b));
  }

  private void pieces(Line line) {
    Groups<String> pieces = new Groups<>(track(line.id()).keySet());
    track(line.id()).forEach((place, next) -> next.forEach(other -> pieces.join(place, other)));
    while (pieces.all().size() > 1) {
      List<String> ends =
          pieces.all().get(0).stream()
              .flatMap(
                  from ->
                      track(line.id()).keySet().stream()
                          .filter(to -> !pieces.together(from, to))
                          .map(to -> List.of(from, to)))
              .min(Comparator.comparingDouble(pair -> metres(pair.get(0), pair.get(1))))
              .orElseThrow();
      String sentence =
          "Line %s is drawn in pieces, as nothing in the input joins %s to %s."
              .formatted(line.labelOrId(), name(ends.get(0)), name(ends.get(1)));
      findings.warn("line-in-pieces", sentence);
      doubt(
          "line-in-pieces",
          0.75,
          sentence,
          ends,
          Mend.link(line.id(), reference(ends.get(0)), reference(ends.get(1))));
      pieces.join(ends.get(0), ends.get(1));
    }
  }

  /** Colours, long names and badges that differ tell a passenger that two lines are meant. */
  private void twinLines() {
    List<Line> lines = network.lines();
    List<Set<String>> calls = lines.stream().map(this::calls).toList();
    for (int j = 0; j < lines.size(); j++) {
      for (int i = 0; i < j; i++) {
        Line a = lines.get(i);
        Line b = lines.get(j);
        if (a.mode() != b.mode() || Palette.differ(a.color(), b.color())) {
          continue;
        }
        boolean namedApart =
            !a.name().isEmpty() && !b.name().isEmpty() && !Names.alike(a.name(), b.name());
        boolean oneName =
            !a.label().isEmpty()
                && a.label().equalsIgnoreCase(b.label())
                && (!namedApart
                    || (LineLabels.isSpecific(a.label())
                        && !Collections.disjoint(calls.get(i), calls.get(j))));
        if (oneName
            || (calls.get(i).equals(calls.get(j))
                && Math.max(a.label().length(), b.label().length()) > LONGEST_BADGE
                && !(LineLabels.isSpecific(a.label()) && LineLabels.isSpecific(b.label())))) {
          doubt(
              "twin-lines",
              0.6,
              oneName
                  ? "Two lines are called %s, with the ids %s and %s."
                      .formatted(a.label(), a.id(), b.id())
                  : "Lines %s and %s call at the same stations.".formatted(a.labelOrId(), b.labelOrId()),
              List.of(),
              Mend.ofLine(a.id(), "group", Mend.quoted(List.of(b.id()))));
          break;
        }
      }
    }
  }

  private void pairs(BiPredicate<String, String> open) {
    List<String> stations = places.keySet().stream().filter(names::containsKey).toList();
    if (stations.isEmpty()) {
      return;
    }
    Plane plane = new Plane(at(stations.get(0)));
    Function<String, Envelope> point = station -> new Envelope(plane.project(at(station)));
    Nearby<String> nearby = new Nearby<>(stations, point);
    List<List<String>> walks = new ArrayList<>();
    for (String a : stations) {
      for (String b : nearby.around(point.apply(a), NAMESAKE_WALK)) {
        if (a.compareTo(b) < 0 && open.test(a, b)) {
          if (neighbours(a).anyMatch(b::equals)) {
            ofNeighbours(a, b);
          } else if (Collections.disjoint(linesAt(a), linesAt(b))
              && metres(a, b) <= NAMESAKE_WALK) {
            walks.add(List.of(a, b));
          }
        }
      }
    }
    Map<Set<String>, Long> meetings =
        walks.stream()
            .filter(pair -> metres(pair.get(0), pair.get(1)) <= walk(pair.get(0), pair.get(1)))
            .flatMap(this::linePairs)
            .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
    walks.forEach(
        pair ->
            ofInterchange(
                pair.get(0),
                pair.get(1),
                linePairs(pair)
                    .anyMatch(lines -> meetings.getOrDefault(lines, 0L) >= SIDE_BY_SIDE)));
  }

  private void ofNeighbours(String a, String b) {
    double metres = metres(a, b);
    boolean alike = Names.related(name(a), name(b));
    if (metres <= SHORT_LINK || (alike && metres <= Math.min(NAMESAKE_LINK, walk(a, b)))) {
      offerMerge(
          "near-pair", 0.7, "%s and %s are %s m apart, and are drawn as two stations.", a, b);
    } else if ((isSpur(a, b) || isSpur(b, a)) && metres <= (alike ? NAMESAKE_WALK : walk(a, b))) {
      offerMerge(
          "short-spur",
          0.55,
          "%s and %s are %s m apart, and one is a spur of one stop off the other.",
          a,
          b);
    }
  }

  private boolean isSpur(String end, String fork) {
    return neighbours(end).distinct().count() == 1
        && linesAt(end).stream()
            .anyMatch(line -> track(line).getOrDefault(fork, Set.of()).size() > 2);
  }

  private Stream<Set<String>> linePairs(List<String> stations) {
    return linesAt(stations.get(0)).stream()
        .flatMap(one -> linesAt(stations.get(1)).stream().map(other -> Set.of(one, other)));
  }

  /** Where the next stop is itself only a short walk away, an interchange must be tighter. */
  private double walk(String a, String b) {
    return Math.min(WALK, WALK_OF_A_HOP * spacing(a, b));
  }

  /** The usual metres from these stations to the next. */
  private double spacing(String a, String b) {
    return Median.of(
        Stream.of(a, b)
            .flatMapToDouble(
                at ->
                    neighbours(at)
                        .distinct()
                        .filter(next -> !next.equals(a) && !next.equals(b))
                        .mapToDouble(next -> metres(at, next)))
            .toArray());
  }

  private void ofInterchange(String a, String b, boolean sideBySide) {
    double metres = metres(a, b);
    boolean alike = Names.alike(name(a), name(b));
    double reach = alike ? Math.min(NAMESAKE_WALK, 2 * walk(a, b)) : walk(a, b);
    boolean worthwhile =
        alike
            || (!sideBySide
                && (metres <= reach / 3
                    || Reach.shortest(
                            a,
                            b::equals,
                            this::neighbours,
                            (from, to) -> 1,
                            HOPS_WORTH_A_WALK - (Names.shareWord(name(a), name(b)) ? 2 : 1))
                        .isEmpty()));
    if (crossesWithoutChange(a, b) || crossesWithoutChange(b, a)) {
      offerMerge(
          "no-interchange",
          0.8 - 0.3 * metres / NAMESAKE_WALK,
          "%s and %s are %s m apart where their lines cross, and one of these has no interchange at all.",
          a,
          b);
    } else if (metres <= reach && worthwhile) {
      offerMerge(
          "near-pair",
          0.7 - 0.45 * metres / reach,
          "%s and %s are %s m apart, and are drawn as two stations.",
          a,
          b);
    }
  }

  /**
   * Whether a link from one station crosses one from the other, and its line meets no other
   * anywhere.
   */
  private boolean crossesWithoutChange(String a, String b) {
    Plane plane = new Plane(at(a));
    BiFunction<String, String, LineSegment> link =
        (from, to) -> new LineSegment(plane.project(at(from)), plane.project(at(to)));
    return linesAt(a).stream()
            .anyMatch(
                line -> track(line).keySet().stream().allMatch(place -> linesAt(place).size() < 2))
        && neighbours(a)
            .anyMatch(
                x ->
                    metres(x, b) >= metres(a, b)
                        && neighbours(b)
                            .anyMatch(
                                y ->
                                    metres(y, a) >= metres(a, b)
                                        && link.apply(a, x).intersection(link.apply(b, y))
                                            != null));
  }

  private void offerMerge(String code, double weight, String sentence, String a, String b) {
    findings.count("oddities", 1);
    findings.doubt(
        new Doubt(
            code,
            weight,
            sentence.formatted(name(a), name(b), Math.round(metres(a, b))),
            List.of(a, b),
            Mend.ofStation(a, name(a), "merge", Mend.quoted(List.of(reference(b)))),
            Mend.walk(reference(a), reference(b))));
  }

  /** One doubt for all of them, since a wrong column or property is as a rule the cause. */
  private void namesLikeIds() {
    List<Station> numbered =
        network.stations().stream()
            .filter(station -> ID.matcher(station.name()).matches())
            .toList();
    if (!numbered.isEmpty()) {
      Station first = numbered.get(0);
      String sentence =
          numbered.size() == 1
              ? first.name() + " seems to be an id, and no name."
              : "%s and %s other names of stations seem to be ids. For a GIS file, --station-name chooses another property."
                  .formatted(first.name(), numbered.size() - 1);
      findings.warn("named-by-id", sentence);
      doubt(
          "named-by-id",
          0.85,
          sentence,
          List.of(first.id()),
          Mend.ofStation(first.id(), first.name(), "rename", Mend.quoted(first.name())));
    }
  }

  private void doubt(
      String code, double weight, String sentence, List<String> stations, Mend mend) {
    findings.count("oddities", 1);
    findings.doubt(new Doubt(code, weight, sentence, stations, mend));
  }


  /** What an edit calls a station: its name, or its id where others have that name too. */
  private String reference(String station) {
    return Collections.frequency(names.values(), name(station)) == 1 ? name(station) : station;
  }

  private Set<String> calls(Line line) {
    return track(line.id()).keySet().stream()
        .filter(place -> linesAt(place).contains(line.id()))
        .collect(Collectors.toSet());
  }

  private Stream<String> neighbours(String place) {
    return network.lines().stream()
        .flatMap(line -> track(line.id()).getOrDefault(place, Set.of()).stream());
  }

  private Map<String, Set<String>> track(String line) {
    return tracks.computeIfAbsent(line, key -> new LinkedHashMap<>());
  }

  private Set<String> linesAt(String place) {
    return calling.computeIfAbsent(place, key -> new HashSet<>());
  }

  private double metres(String a, String b) {
    return Distances.metres(at(a), at(b));
  }

  private LonLat at(String place) {
    return Objects.requireNonNull(places.get(place));
  }

  private String name(String place) {
    return names.getOrDefault(place, place);
  }

  private static String place(Node node) {
    return Objects.requireNonNullElse(node.station(), node.id());
  }
}
