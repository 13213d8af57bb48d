package org.ringmap.internal.draw.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.lines.Chord;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.labels.placer.MarkerSite;
import org.ringmap.internal.labels.placer.Surroundings;
import org.ringmap.internal.labels.placer.TrackBox;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Segment;

/** The lines and the markers as they are drawn, in the terms of the placer. */
final class PrintedSurroundings {
  final Surroundings around;

  /** By tag, the sites of its marker. */
  final int[][] sitesOf;

  private final Map<String, int[]> sitesOfStation = new HashMap<>();

  PrintedSurroundings(List<Tag> tags, Trackwork work, List<Box> rivers) {
    List<Marker> markers = tags.stream().filter(tag -> !tag.badge()).map(Tag::marker).toList();
    around =
        new Surroundings(
            markers.stream()
                .mapToInt(marker -> marker.reach().size() + necks(marker).size())
                .sum());
    int count = 0;
    for (int label = 0; label < tags.size(); label++) {
      Marker marker = tags.get(label).marker();
      if (!tags.get(label).badge()) {
        sitesOfStation.put(
            marker.station(), IntStream.range(count, count + marker.reach().size()).toArray());
        for (Box shape : marker.reach()) {
          locate(around.sites[count++], label, marker, shape);
        }
        // No name stands by a neck, but another's would seem to if it came near.
        for (Box piece : necks(marker)) {
          occupy(around.sites[count++], label, piece);
        }
      }
    }
    sitesOf = tags.stream().map(tag -> sites(tag.marker().station())).toArray(int[][]::new);
    work.runs().forEach(this::link);
    addPieces(work, rivers);
  }

  private int[] sites(String station) {
    return Objects.requireNonNull(sitesOfStation.get(station));
  }

  private static List<Box> necks(Marker marker) {
    return marker.necks().stream().flatMap(neck -> neck.boxes().stream()).toList();
  }

  private static void occupy(MarkerSite site, int label, Box shape) {
    site.name = label;
    site.solid = true;
    site.x = shape.centre().x();
    site.y = shape.centre().y();
    site.shape(
        shape.axis().x(), shape.axis().y(), shape.halfLength(), shape.halfWidth(), shape.radius());
  }

  private static void locate(MarkerSite site, int label, Marker marker, Box shape) {
    occupy(site, label, shape);
    site.kind =
        switch (marker.track()) {
          case STOP -> MarkerSite.Kind.STOP;
          case TERMINUS -> MarkerSite.Kind.TERMINUS;
          case HUB -> MarkerSite.Kind.HUB;
          case JUNCTION, CROSSING -> MarkerSite.Kind.JUNCTION;
        };
    Point direction = marker.direction().times(sense(marker));
    site.tx = direction.x();
    site.ty = direction.y();
    for (int side = -1; side <= 1 && marker.sided(); side += 2) {
      Point tip =
          shape.nearest(shape.centre().plus(direction.right(), side * 2 * shape.halfLength()));
      site.passedOn +=
          marker.shapes().stream().allMatch(own -> own.distance(tip) > 0.01) ? side : 0;
    }
  }

  /** Turns the direction of a stop clockwise or outward, so that a run agrees on its sides. */
  static int sense(Marker marker) {
    Point outward = marker.centre().unit();
    boolean against = marker.direction().dot(outward) + outward.cross(marker.direction()) < 0;
    return marker.track() == Platform.Kind.STOP && against ? -1 : 1;
  }

  private void link(List<String> run) {
    int before = MarkerSite.NONE;
    for (String station : run) {
      int own = sites(station)[0];
      MarkerSite site = around.sites[own];
      boolean plain =
          site.kind == MarkerSite.Kind.STOP
              && own != before
              && site.before == MarkerSite.NONE
              && site.after == MarkerSite.NONE;
      if (plain && before != MarkerSite.NONE) {
        site.before = before;
        around.sites[before].after = own;
      }
      before = plain ? own : MarkerSite.NONE;
    }
  }

  /** Each segment of a line counts as a leg, and so do the rivers. */
  private void addPieces(Trackwork work, List<Box> rivers) {
    Map<Segment, List<Box>> segments = new LinkedHashMap<>();
    for (Chord chord : work.chords().all()) {
      segments.computeIfAbsent(chord.of(), segment -> new ArrayList<>()).add(chord.box());
    }
    List<List<Box>> legs = new ArrayList<>(segments.values());
    legs.add(rivers);
    around.clear(legs.stream().mapToInt(List::size).sum());
    int count = 0;
    for (int leg = 0; leg < legs.size(); leg++) {
      for (Box box : legs.get(leg)) {
        TrackBox piece = around.piece(count);
        piece.leg = leg;
        piece.water = leg == legs.size() - 1;
        piece.x = box.centre().x();
        piece.y = box.centre().y();
        piece.shape(
            box.axis().x(), box.axis().y(), box.halfLength(), 0, box.radius() + box.halfWidth());
        around.enter(count++);
      }
    }
  }
}
