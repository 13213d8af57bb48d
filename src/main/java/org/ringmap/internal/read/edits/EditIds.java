package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Keeps an id in an edit pointing at the station or line that it first stood for, since feeds
 * renumber their stops and give old ids to new ones. A name likewise follows a station that is
 * renamed.
 */
final class EditIds {
  private final Network network;
  private final List<EditSubject> earlier;
  private final Findings findings;
  private final Map<String, Optional<String>> stationIds = new HashMap<>();
  private final Map<String, Optional<String>> lineIds = new HashMap<>();
  private final Map<String, Optional<String>> formerNames = new HashMap<>();
  private final List<EditSubject> subjects = new ArrayList<>();

  /** The network is the input's, before any edit. */
  EditIds(Network network, List<EditSubject> earlier, Findings findings) {
    this.network = network;
    this.earlier = earlier;
    this.findings = findings;
  }

  /** What each id that has been looked up stands for now, or stood for when it was last seen. */
  List<EditSubject> subjects() {
    return List.copyOf(subjects);
  }

  /** The present id of the station that is meant; empty if it is gone. */
  Optional<String> station(String id) {
    return stationIds.computeIfAbsent(id, this::followStation);
  }

  Optional<String> line(String id) {
    return lineIds.computeIfAbsent(id, this::followLine);
  }

  /** The present id of the station that had a name on an earlier map; empty if it is gone. */
  Optional<String> stationOnceCalled(String name) {
    return formerNames.computeIfAbsent(name, this::followName);
  }

  private Optional<String> followName(String name) {
    Optional<EditSubject> meant =
        earlier.stream()
            .filter(subject -> subject.isName() && subject.id().equals(name))
            .findFirst();
    Optional<EditSubject> seen =
        meant
            .map(was -> StationMatching.between(alone(was), network).after(was.presentId()))
            .flatMap(id -> stationSubject(name, id));
    seen.map(now -> new EditSubject(name, now.presentId(), name, now.at()))
        .or(() -> meant)
        .ifPresent(subjects::add);
    seen.filter(now -> !now.name().equals(name))
        .ifPresent(
            now ->
                findings.warn(
                    "edit-matched-by-id",
                    "The job names \"%s\", which the input now calls \"%s\". It is taken to mean that."
                        .formatted(name, now.name())));
    return seen.map(EditSubject::presentId);
  }

  private Optional<String> followStation(String id) {
    Optional<EditSubject> meant = earlier(id, true);
    Optional<String> present =
        meant.isEmpty()
            ? Optional.of(id)
            : Optional.ofNullable(
                StationMatching.between(alone(meant.get()), network)
                    .after(meant.get().presentId()));
    return note(id, meant, present, sighting -> stationSubject(id, sighting));
  }

  /** By its label. If no line has that any more, the one with the id was most likely renamed. */
  private Optional<String> followLine(String id) {
    Optional<EditSubject> meant = earlier(id, false);
    String lastId = meant.map(EditSubject::presentId).orElse(id);
    Optional<String> namesake =
        network.lines().stream()
            .filter(line -> meant.filter(m -> m.name().equals(line.labelOrId())).isPresent())
            .map(Line::id)
            .min(Comparator.comparing(each -> !each.equals(lastId)));
    Optional<EditSubject> holder = lineSubject(id, lastId);
    if (meant.isPresent() && namesake.isEmpty() && holder.isPresent()) {
      findings.warn(
          "edit-matched-by-id",
          "The edit of id \"%s\" was for line %s, and is applied to %s, which has its id."
              .formatted(id, meant.get().name(), holder.get().name()));
    }
    return note(id, meant, namesake.or(() -> Optional.of(lastId)), each -> lineSubject(id, each));
  }

  private Optional<String> note(
      String id,
      Optional<EditSubject> meant,
      Optional<String> present,
      Function<String, Optional<EditSubject>> subjectWithId) {
    Optional<EditSubject> seen = present.flatMap(subjectWithId);
    seen.or(() -> meant).ifPresent(subjects::add);
    Optional<EditSubject> holder = subjectWithId.apply(id);
    if (meant.isPresent()
        && !present.equals(Optional.of(id))
        && (seen.isPresent() || holder.isPresent())) {
      findings.warn(
          "edit-id-changed",
          "The id \"%s\" of an edit stood for %s, and %s. %s Give the edit a \"name\"."
              .formatted(
                  id,
                  meant.get().name(),
                  holder.map(other -> "now belongs to " + other.name()).orElse("is gone"),
                  seen.map(
                          own ->
                              "The edit stays with "
                                  + own.name()
                                  + ", id \""
                                  + own.presentId()
                                  + "\".")
                      .orElse("The edit is left out.")));
    }
    return present;
  }

  private Optional<EditSubject> earlier(String id, boolean ofStation) {
    return earlier.stream()
        .filter(subject -> subject.id().equals(id) && (subject.at() != null) == ofStation)
        .filter(subject -> !subject.isName())
        .findFirst();
  }

  private Optional<EditSubject> stationSubject(String id, String presentId) {
    Optional<LonLat> at =
        network.nodes().stream()
            .filter(node -> presentId.equals(node.station()))
            .map(Node::at)
            .min(Comparator.comparingDouble(LonLat::lat));
    return network.stations().stream()
        .filter(station -> station.id().equals(presentId))
        .findFirst()
        .flatMap(station -> at.map(place -> new EditSubject(id, presentId, station.name(), place)));
  }

  private Optional<EditSubject> lineSubject(String id, String presentId) {
    return network.lines().stream()
        .filter(line -> line.id().equals(presentId))
        .findFirst()
        .map(line -> new EditSubject(id, presentId, line.labelOrId(), null));
  }

  private static Network alone(EditSubject station) {
    String id = station.presentId();
    Node node = new Node(id, Objects.requireNonNull(station.at()), id, List.of(), List.of());
    return new Network(
        List.of(), List.of(new Station(id, station.name())), List.of(node), List.of(), List.of());
  }
}
