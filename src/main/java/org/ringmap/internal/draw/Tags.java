package org.ringmap.internal.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.names.Tag;
import org.ringmap.internal.draw.paint.Badges;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.EarlierNames;
import org.ringmap.internal.labels.NameBlocks;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.type.Typeface;

/** Says what is to be written by each marker, and how it stood on the last map. */
final class Tags {
  private Tags() {}

  static List<Tag> of(
      Layout layout, List<Marker> markers, Liveries liveries, MapStyle style, NamePlan plan) {
    Typeface typeface = style.theme().typeface();
    Map<String, Station> stations = new HashMap<>();
    layout.stations().forEach(station -> stations.put(station.id(), station));
    EarlierNames before = new EarlierNames(style.previous());
    Map<String, NamePlan.Place> nameStarts = plan.byStation(false);
    Map<String, NamePlan.Place> badgeStarts = plan.byStation(true);
    Badges badges = new Badges(typeface);
    NameBlocks names = new NameBlocks(layout.stations(), typeface);
    Map<String, List<String>> loops = loops(markers, liveries);
    List<Tag> tags = new ArrayList<>();
    for (Marker marker : markers) {
      Station station = Objects.requireNonNull(stations.get(marker.station()));
      NameChoice choice = style.names().getOrDefault(marker.station(), NameChoice.NONE);
      List<Block> blocks = names.of(station, choice.rows(), marker.prominent());
      Label name = new Label(blocks, false, marker.prominent(), choice, before.of(station));
      tags.add(new Tag(marker, name, List.of(), nameStarts.get(station.id())));
      List<String> lines = new ArrayList<>(marker.ending());
      lines.addAll(loops.getOrDefault(marker.station(), List.of()));
      List<Livery> shown = liveries.badged(lines);
      if (style.theme().show().badges() && !shown.isEmpty()) {
        Label label = new Label(badges.blocks(shown), true, false, NameChoice.NONE, null);
        tags.add(new Tag(marker, label, lines, badgeStarts.get(station.id())));
      }
    }
    return tags;
  }

  /**
   * By station, the lines without an end that have their badge there: at the loneliest of the stops
   * that they share with the fewest others.
   */
  private static Map<String, List<String>> loops(List<Marker> markers, Liveries liveries) {
    Set<String> ending = new HashSet<>();
    markers.forEach(marker -> ending.addAll(marker.ending()));
    Map<String, List<String>> loops = new HashMap<>();
    for (Livery livery : liveries.all()) {
      String line = livery.line().id();
      if (!ending.contains(line)) {
        markers.stream()
            .filter(marker -> marker.lines().contains(line))
            .min(
                Comparator.comparing(Marker::prominent)
                    .thenComparingInt(marker -> marker.lines().size())
                    .thenComparingDouble(marker -> -loneliness(marker, markers)))
            .ifPresent(
                stop -> loops.computeIfAbsent(stop.station(), id -> new ArrayList<>()).add(line));
      }
    }
    return loops;
  }

  private static double loneliness(Marker marker, List<Marker> markers) {
    return markers.stream()
        .mapToDouble(other -> other.centre().distance(marker.centre()))
        .filter(distance -> distance > 0)
        .min()
        .orElse(0);
  }
}
