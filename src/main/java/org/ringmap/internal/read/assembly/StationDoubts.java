package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/** Phrases the reader's doubts about stops in terms of the stations and lines that they became. */
final class StationDoubts {
  private StationDoubts() {}

  static void raise(
      List<Statement> inputs,
      StationGrouping grouped,
      Map<Stop, Complex> stations,
      List<Service> services,
      Findings findings) {
    for (Statement input : inputs) {
      Set<Complex> raised = new HashSet<>();
      for (Statement.Correction correction : input.corrections()) {
        if (correction instanceof Statement.Moved moved
            && stations.get(moved.stop()) != null
            && raised.add(stations.get(moved.stop()))) {
          findings.doubt(ofMoved(moved, stations.get(moved.stop())));
        } else if (correction instanceof Statement.Orphan orphan) {
          Complex station = stations.get(orphan.stop());
          input.sites().stream()
              .filter(site -> site.id().equals(orphan.parent()))
              .map(site -> stations.get(site.stops().get(0)))
              .filter(parent -> station != null && !station.equals(parent))
              .forEach(
                  parent ->
                      findings.doubt(ofOrphan(orphan, Objects.requireNonNull(station), parent)));
        }
      }
    }
    Set<Complex> doubled = new HashSet<>();
    grouped
        .stated()
        .platforms()
        .forEach(
            (pair, route) -> {
              Complex station = Objects.requireNonNull(stations.get(pair.a().stops().get(0)));
              // Without a timetable, both sides of a street are often listed in turn.
              if (route.type() >= 0 && doubled.add(station)) {
                String sentence =
                    "Line %s calls in turn at two stops %s m apart, which are drawn as platforms of %s."
                        .formatted(route.label(), Math.round(pair.distance()), station.name());
                findings.doubt(
                    new Doubt(
                        "calls-in-turn",
                        0.4,
                        sentence,
                        List.of(station.id()),
                        Mend.ofRoute(route.id(), "keep")));
              }
            });
    for (StationGrouping.Guess guess : grouped.guesses()) {
      Complex station = Objects.requireNonNull(stations.get(guess.site().stops().get(0)));
      List<String> calling = new ArrayList<>();
      List<String> parting = new ArrayList<>();
      for (Service service : services) {
        if (service.calls().contains(station)) {
          calling.add(service.line().id());
          if (service.workings().stream()
              .map(w -> w.itinerary().journey().route())
              .anyMatch(guess.routes()::contains)) {
            parting.add(service.line().id());
          }
        }
      }
      if (!parting.isEmpty() && !parting.equals(calling)) {
        findings.doubt(ofInterchange(station, guess, parting));
      }
    }
  }

  private static Doubt ofMoved(Statement.Moved moved, Complex station) {
    String given = Plane.written(moved.given());
    return new Doubt(
        "stop-far-off",
        0.8,
        "%s lies at %s in the feed, %s, so it is drawn at %s."
            .formatted(station.name(), given, moved.reason(), Plane.written(station.at())),
        List.of(station.id()),
        Mend.ofStation(station.id(), station.name(), "position", Mend.quoted(given)));
  }

  private static Doubt ofOrphan(Statement.Orphan orphan, Complex station, Complex parent) {
    return new Doubt(
        "parent-far-off",
        0.7,
        "%s is a platform of %s in the feed, but %s m from it, so it is a station of its own."
            .formatted(station.name(), parent.name(), Math.round(orphan.metres())),
        List.of(parent.id(), station.id()),
        Mend.ofStation(parent.id(), parent.name(), "merge", Mend.quoted(List.of(station.id()))));
  }

  /** That a part with another name and these lines belongs to a station, as it lies so near. */
  private static Doubt ofInterchange(
      Complex station, StationGrouping.Guess guess, List<String> lines) {
    String part = guess.site().shown().isBlank() ? station.name() : guess.site().shown();
    Mend mend =
        Mend.ofStation(
            station.id(),
            station.name(),
            "split",
            "[{ lines = " + Mend.quoted(lines) + ", name = " + Mend.quoted(part) + " }]");
    String rest =
        Stream.of(station.name().split(" / ", -1))
            .filter(name -> !name.equals(part))
            .collect(Collectors.joining(" / "));
    String rename =
        rest.isEmpty() || rest.equals(station.name()) ? "" : "rename = " + Mend.quoted(rest) + "\n";
    return new Doubt(
        "interchange",
        0.1 + guess.metres() / StationGrouping.SIMILAR_NAME / 3,
        "%s is one interchange, as %s lies %s m from the rest of it."
            .formatted(station.name(), part, Math.round(guess.metres())),
        List.of(station.id()),
        new Mend(mend.action(), mend.toml() + rename, ""));
  }
}
