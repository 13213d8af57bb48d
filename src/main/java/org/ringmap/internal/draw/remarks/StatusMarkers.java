package org.ringmap.internal.draw.remarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.paint.Arrowhead;
import org.ringmap.internal.draw.paint.TrackStatus;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;

/**
 * Alters the markers that the track alone would give. An onward end is an arrowhead, a station that
 * is not open has room for the sign of its status, and only lines in service make an interchange.
 */
public final class StatusMarkers {
  /** The radius of a marker with a sign in it, in pitches. */
  private static final double SIGN = 0.84;

  private final Layout layout;
  private final TrackStatus status;
  private final double pitch;

  private StatusMarkers(Layout layout, TrackStatus status, double pitch) {
    this.layout = layout;
    this.status = status;
    this.pitch = pitch;
  }

  public static List<Marker> of(
      List<Marker> markers, Layout layout, Remarks remarks, LineMeasures measures) {
    StatusMarkers rules =
        new StatusMarkers(layout, new TrackStatus(layout, remarks), measures.pitch());
    boolean allOpen = remarks.lines().isEmpty() && remarks.sections().isEmpty();
    Map<String, Station> stations = new HashMap<>();
    layout.stations().forEach(station -> stations.put(station.id(), station));
    List<Marker> altered = new ArrayList<>();
    for (Marker marker : markers) {
      Station station = requireNonNull(stations.get(marker.station()));
      if (station.isOnward()) {
        altered.add(rules.arrowhead(marker));
      } else if (station.signage().status().kind() != Status.Kind.OPEN) {
        altered.add(rules.withSign(marker));
      } else {
        altered.add(allOpen ? marker : rules.byLinesInService(marker));
      }
    }
    return altered;
  }

  private Marker arrowhead(Marker marker) {
    Box room = Arrowhead.room(marker.ends(), marker.direction(), pitch);
    return altered(marker, Marker.Style.BAR, List.of(room), marker.lines());
  }

  private Marker withSign(Marker marker) {
    if (marker.style() != Marker.Style.TICK && marker.style() != Marker.Style.BAR) {
      return marker;
    }
    Box room =
        Box.around(
            marker.calls().stream().map(Call::at).toList(),
            marker.direction().right(),
            SIGN * pitch);
    return altered(marker, Marker.Style.DOT, List.of(room), marker.lines());
  }

  private Marker byLinesInService(Marker marker) {
    if (marker.style() != Marker.Style.INTERCHANGE) {
      return marker;
    }
    Map<String, Set<Track>> served = new LinkedHashMap<>();
    for (Track track : layout.tracks()) {
      if (status.stationsOf(track).contains(marker.station()) && !status.isWithinNode(track)) {
        track.runs().stream()
            .map(Run::line)
            .filter(
                line -> marker.lines().contains(line) && status.of(line, track).kind().isServed())
            .forEach(line -> served.computeIfAbsent(line, first -> new HashSet<>()).add(track));
      }
    }
    // At a plain stop, an interchange says that the lines part before the next station.
    boolean meet =
        Set.copyOf(served.values()).size() > 1
            || (served.size() > 1 && marker.track() == Platform.Kind.STOP);
    if (meet || served.size() == marker.lines().size()) {
      return marker;
    }
    List<String> servedFirst =
        marker.lines().stream().sorted(Comparator.comparing(l -> !served.containsKey(l))).toList();
    return altered(marker, Marker.Style.DOT, marker.shapes(), servedFirst);
  }

  private static Marker altered(
      Marker marker, Marker.Style style, List<Box> shapes, List<String> lines) {
    return new Marker(
        marker.station(),
        style,
        marker.track(),
        shapes,
        marker.necks(),
        shapes,
        marker.direction(),
        lines,
        marker.ending(),
        marker.ends(),
        marker.calls(),
        marker.slideRange());
  }
}
