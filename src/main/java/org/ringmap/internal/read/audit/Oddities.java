package org.ringmap.internal.read.audit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;
import org.ringmap.internal.support.sets.Groups;

/**
 * Looks for what a passenger would find odd in a network, and raises each as a doubt with its edit.
 * A doubt costs a person's time, so what is usual in real networks raises none.
 */
public final class Oddities {

  private static final int LONGEST_BADGE = 5;

  /** An id such as "8503000", "node/12" or "de:11000:900". */
  private static final Pattern ID =
      Pattern.compile("[\\p{ASCII}&&\\S]*\\d{3}[\\p{ASCII}&&\\S]*|\\w+[_:/#]\\d+");

  private final Network network;
  private final RiderMap map;
  private final Findings findings;

  private Oddities(Network network, Findings findings) {
    this.network = network;
    map = new RiderMap(network);
    this.findings = findings;
  }

  /** Takes the stations of which the input says whether they are interchanges. */
  static void raise(Network network, Set<String> settled, Findings findings) {
    Oddities audit = new Oddities(network, findings);
    findings.count("oddities", 0);
    network.lines().forEach(audit::pieces);
    audit.twinLines();
    new NearStations(audit.map, findings)
        .raise((a, b) -> !settled.contains(a) || !settled.contains(b));
    audit.namesLikeIds();
  }

  /** For a network that joins two inputs, of which the first gave these stations. */
  public static void raiseBetween(Network network, Set<String> first, Findings findings) {
    new NearStations(new RiderMap(network), findings)
        .raise((a, b) -> first.contains(a) != first.contains(b));
  }

  private void pieces(Line line) {
    Groups<String> pieces = new Groups<>(map.track(line.id()).keySet());
    map.track(line.id()).forEach((place, next) -> next.forEach(other -> pieces.join(place, other)));
    while (pieces.all().size() > 1) {
      List<String> ends =
          pieces.all().get(0).stream()
              .flatMap(
                  from ->
                      map.track(line.id()).keySet().stream()
                          .filter(to -> !pieces.together(from, to))
                          .map(to -> List.of(from, to)))
              .min(Comparator.comparingDouble(pair -> map.metres(pair.get(0), pair.get(1))))
              .orElseThrow();
      String sentence =
          "Line %s is drawn in pieces, as nothing in the input joins %s to %s."
              .formatted(line.labelOrId(), map.name(ends.get(0)), map.name(ends.get(1)));
      findings.warn("line-in-pieces", sentence);
      doubt(
          "line-in-pieces",
          0.75,
          sentence,
          ends,
          Mend.link(line.id(), map.reference(ends.get(0)), map.reference(ends.get(1))));
      pieces.join(ends.get(0), ends.get(1));
    }
  }

  /** Colours, long names and badges that differ tell a passenger that two lines are meant. */
  private void twinLines() {
    List<Line> lines = network.lines();
    List<Set<String>> calls = lines.stream().map(map::calls).toList();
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
                  : "Lines %s and %s call at the same stations."
                      .formatted(a.labelOrId(), b.labelOrId()),
              List.of(),
              Mend.ofLine(a.id(), "group", Mend.quoted(List.of(b.id()))));
          break;
        }
      }
    }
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
}
