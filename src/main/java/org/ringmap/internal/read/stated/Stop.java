package org.ringmap.internal.read.stated;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.Names;

/**
 * A platform or point at which vehicles call.
 *
 * @param source the position of its input among those that are read together
 * @param parent the id of its station, or empty
 */
public record Stop(int source, String id, String name, LonLat at, String parent) {
  /** Stops this many metres apart have one position. */
  public static final double SAME_POSITION = 10;

  /** The metres between those successive stops that have different places. */
  public static DoubleStream hops(List<Stop> stops) {
    List<LonLat> places = stops.stream().map(Stop::at).filter(Distances::isPlace).toList();
    return IntStream.range(1, places.size())
        .mapToDouble(i -> Distances.metres(places.get(i - 1), places.get(i)))
        .filter(metres -> metres > SAME_POSITION);
  }

  /** The id that all the platforms of its station have in common. */
  public String stationId() {
    return parent.isEmpty() ? id : parent;
  }

  public Stop movedTo(LonLat place) {
    return new Stop(source, id, name, place, parent);
  }

  /** The file and stop, to begin a message with. */
  public String describe() {
    return "stops.txt: stop " + id + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** Whether parents or names allow that the two are stops of one station. */
  public boolean mayBeAt(Stop other) {
    return stationId().equals(other.stationId())
        || name.isEmpty()
        || other.name.isEmpty()
        || hasNameOf(other);
  }

  public boolean hasNameOf(Stop other) {
    return Names.related(name, other.name);
  }
}
