package org.ringmap.internal.read.stated;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.track.TrackIndex;

/**
 * What one input states of the selected lines, before anything is joined. A timetable has journeys,
 * a drawing has tracks and stoppings, and OpenStreetMap may have all three.
 *
 * @param corrections the statements that the input's own order of calls refutes
 */
public record Statement(
    List<Route> routes,
    List<Site> sites,
    List<Journey> journeys,
    List<Tie> ties,
    List<DrawnTrack> tracks,
    List<Stopping> stoppings,
    List<Correction> corrections,
    List<String> credits) {

  /**
   * What the input says of two different sites, given by their ids.
   *
   * @param betweenStations whether it joins whole stations, and not just the platforms of one
   * @param minutes of the walk, where that is given
   */
  public record Tie(
      String from, String to, Kind kind, boolean betweenStations, @Nullable Integer minutes) {
    public enum Kind {
      ONE_STATION,
      TRANSFER,
      NO_TRANSFER
    }
  }

  /**
   * The track of a route, in metres.
   *
   * @param statuses that of each strand
   * @param exact whether it has a vertex at each of its stops, and so states their order
   */
  public record DrawnTrack(Route route, TrackIndex track, List<Status> statuses, boolean exact) {}

  /**
   * The routes with a drawn track that call at a stop.
   *
   * @param own those that the stop names, that have a vertex at it, or else that are nearest
   * @param passing others that come near enough to call, unless the station says otherwise
   * @param stated whether the input says which lines call, so that nearness adds none
   * @param variants the directions and variants of lines that have the stop as a member
   */
  public record Stopping(
      Stop stop, List<Route> own, List<Route> passing, boolean stated, List<String> variants) {}

  /** A stop that is not taken as the input has it. */
  public sealed interface Correction {}

  /** A stop that was moved, and why, as a clause. */
  public record Moved(Stop stop, LonLat given, String reason) implements Correction {}

  /** A stop that was made a station of its own, and the one whose platform it is said to be. */
  public record Orphan(Stop stop, String parent, double metres) implements Correction {}
}
