package org.ringmap.internal.export.changes;

import java.util.List;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;

/**
 * How a network differs for a passenger from an earlier version. New ids are no change. What was
 * removed has its earlier id, and everything else its present one.
 *
 * @param statuses of stations, lines and sections, with whether these run one way
 * @param arrows the destinations of the lines that leave the area
 */
public record Changes(
    int stationsBefore,
    int linesBefore,
    List<Station> stationsAdded,
    List<Station> stationsRemoved,
    List<Altered> stationsRenamed,
    List<Station> stationsMoved,
    List<Line> linesAdded,
    List<Line> linesRemoved,
    List<Altered> linesRenamed,
    List<Altered> linesRecoloured,
    List<Reroute> linesRerouted,
    List<Altered> statuses,
    List<Altered> walks,
    List<Altered> arrows) {

  /** A name, a colour or a state, as it was and as it is; {@code name} says whose. */
  public record Altered(String id, String name, String before, String after) {}

  /** Two consecutive stops of a line, without regard to direction. */
  public record Link(Station from, Station to) {}

  /** A line that calls at other stations than it did, or in another order. */
  public record Reroute(
      Line before,
      Line after,
      List<Station> stopsAdded,
      List<Station> stopsRemoved,
      List<Link> linksAdded,
      List<Link> linksRemoved) {}

  public static Changes between(Network before, Network after) {
    return new NetworkComparison(before, after).changes();
  }

  public boolean isEmpty() {
    return List.of(
            stationsAdded,
            stationsRemoved,
            stationsRenamed,
            stationsMoved,
            linesAdded,
            linesRemoved,
            linesRenamed,
            linesRecoloured,
            linesRerouted,
            statuses,
            walks,
            arrows)
        .stream()
        .allMatch(List::isEmpty);
  }

  /** The counts in one line, such as "2 stations added, 1 line rerouted". */
  public String headline() {
    return ChangeSummary.headline(this);
  }

  /** A short summary for whoever reviews the new map. */
  public String markdown(String mapName) {
    return ChangeSummary.markdown(this, mapName);
  }
}
