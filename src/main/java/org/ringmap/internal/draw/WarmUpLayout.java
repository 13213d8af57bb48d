package org.ringmap.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;

/** A small layout with a little of everything, whose only use is to have the code loaded. */
final class WarmUpLayout {
  /** Names of this size have room, and so are quickly set. */
  static final NamePlan SMALL_NAMES = new NamePlan(0.1, List.of());

  private static final int SPOKES = 5;
  private static final int RINGS = 4;

  private WarmUpLayout() {}

  static Layout layout() {
    List<Line> lines = new ArrayList<>(List.of(line("O")));
    List<Station> stations = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    List<Track> tracks = new ArrayList<>();
    for (int spoke = 0; spoke < SPOKES; spoke++) {
      lines.addAll(List.of(line("A" + spoke), line("B" + spoke)));
      List<Run> runs = List.of(Run.bothWays("A" + spoke), Run.bothWays("B" + spoke));
      for (int ring = 1; ring <= RINGS; ring++) {
        String id = id(spoke, ring);
        stations.add(new Station(id, "Rehearsal Road " + id));
        places.add(new Place(id, at(spoke, ring), id, List.of(), List.of()));
        if (ring > 1) {
          List<Polar> path = List.of(at(spoke, ring - 1), at(spoke, ring));
          tracks.add(
              new Track(id(spoke, ring - 1), id, path, ring < RINGS ? runs : runs.subList(0, 1)));
        }
      }
      List<Polar> arc = List.of(at(spoke, 2), at(spoke + 1, 2));
      tracks.add(new Track(id(spoke, 2), id(spoke + 1, 2), arc, List.of(Run.bothWays("O"))));
    }
    return new Layout(new Anchor(new LonLat(0, 0), 1), lines, stations, places, tracks);
  }

  private static Line line(String label) {
    return new Line(label, label, "", "336699", Mode.METRO);
  }

  private static String id(int spoke, int ring) {
    return (spoke % SPOKES) + "-" + ring;
  }

  private static Polar at(int spoke, int ring) {
    return new Polar(ring, 2 * Math.PI * spoke / SPOKES);
  }
}
