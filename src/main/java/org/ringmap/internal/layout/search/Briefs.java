package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.BadgeBlocks;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NameBlocks;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Holds;
import org.ringmap.internal.layout.spacing.NameModel;
import org.ringmap.internal.layout.spacing.SheetShape;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.backdrop.WaterGap;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.support.type.Typeface;

/** Tells the spacing what a city's map has to leave room for, and how true it is to be. */
final class Briefs {
  /**
   * The size of the type in layout units, in which a line has a fixed width. A small network can
   * afford lines that are bolder beside its names, and has half this size at so many stations.
   */
  private static final double EM = 0.48;

  private static final double HALF_EM_STATIONS = 22;
  private static final double LEAST_EM = 0.37;

  // In ems of the names, with the legend in the smallest type that it takes.
  private static final double LEGEND_WIDTH = 16;
  private static final double LEGEND_ROW = 1.1;

  /** A link that is so many times as long on the ground as its neighbour often crosses water. */
  private static final double LEAP_RATIO = 3.5;

  // Where all links are long, so does one of only so many median links, if its ratio is this stark.
  private static final double SHORTEST_LEAP = 2;
  private static final double STARK_RATIO = 10;

  // In layout units: the least length of such a leap, what the markers on both banks take beside
  // known water, and the longest walk.
  private static final double LEAP = 2.1;
  private static final double BANKS = 1;
  private static final double WALK = 1.6;

  /** In layout units: how far a river runs on beyond its last bridge, past the names there. */
  private static final double RIVER_STUB = 2.5;

  private Briefs() {}

  static Aims fresh(City city, LayoutOptions options) {
    List<Aims.Distance> distances = new ArrayList<>(leaps(city));
    IndexedLines services = city.graph().services();
    for (WaterGap gap : WaterGap.of(options.page().water(), city.network())) {
      distances.add(
          new Aims.Distance(
              services.node(gap.one()),
              services.node(gap.other()),
              gap.width() + BANKS,
              Double.POSITIVE_INFINITY));
    }
    distances.addAll(rivers(city));
    return aims(city, options, new NamePlan(em(city), List.of()), distances);
  }

  /** Water is left out, since adding it to an approved map moves nothing. */
  static Aims revised(City city, LayoutOptions options, @Nullable NamePlan names) {
    return aims(
        city, options, names == null ? new NamePlan(em(city), List.of()) : names, leaps(city));
  }

  private static Aims aims(
      City city, LayoutOptions options, NamePlan names, List<Aims.Distance> distances) {
    List<Aims.Distance> all = new ArrayList<>(distances);
    for (Walk walk : city.network().remarks().walks()) {
      all.add(new Aims.Distance(node(city, walk.from()), node(city, walk.to()), 0, WALK));
    }
    return new Aims(
        StrictMath.pow(5, 2 * options.geography() - 1),
        names(city, options.page(), names),
        all,
        Holds.NONE);
  }

  private static int node(City city, String station) {
    return city.stations().stream()
        .filter(v -> station.equals(city.network().nodes().get(v).station()))
        .findFirst()
        .orElseThrow();
  }

  /**
   * A river has no stations to give it its length. Its loose ends would shrink, and its islands
   * swell.
   */
  private static List<Aims.Distance> rivers(City city) {
    IndexedLines services = city.graph().services();
    List<Aims.Distance> lengths = new ArrayList<>();
    for (int link = 0; link < city.network().edges().size(); link++) {
      int from = services.from(link);
      int to = services.to(link);
      List<Integer> links = List.of(services.linksAt(from).size(), services.linksAt(to).size());
      if (services.riverWidth(link) > 0 && links.contains(1)) {
        lengths.add(new Aims.Distance(from, to, RIVER_STUB, Double.POSITIVE_INFINITY));
      } else if (services.riverWidth(link) > 0 && Collections.max(links) > 2) {
        lengths.add(
            new Aims.Distance(
                from, to, 0, RIVER_STUB + city.graph().at(from).distance(city.graph().at(to))));
      }
    }
    return lengths;
  }

  private static double em(City city) {
    int stations = city.stations().size();
    return Math.max(LEAST_EM, EM * stations / (stations + HALF_EM_STATIONS));
  }

  /** On the ground the median link has length 1. */
  private static List<Aims.Distance> leaps(City city) {
    IndexedLines services = city.graph().services();
    List<Aims.Distance> leaps = new ArrayList<>();
    for (int link = 0; link < city.network().edges().size(); link++) {
      int from = services.from(link);
      int to = services.to(link);
      double length = city.graph().at(from).distance(city.graph().at(to));
      double neighbour = length / (length > LEAP_RATIO ? LEAP_RATIO : STARK_RATIO);
      if (length > SHORTEST_LEAP
          && (hasLinkUnder(city, from, neighbour) || hasLinkUnder(city, to, neighbour))) {
        leaps.add(new Aims.Distance(from, to, LEAP, Double.POSITIVE_INFINITY));
      }
    }
    return leaps;
  }

  private static boolean hasLinkUnder(City city, int node, double length) {
    IndexedLines services = city.graph().services();
    return services.linksAt(node).stream()
        .map(link -> services.otherEnd(link, node))
        .anyMatch(
            next ->
                city.graph().vertices().get(next).isStation()
                    && city.graph().at(node).distance(city.graph().at(next)) < length);
  }

  /** Names are measured in the bundled typeface, so that a theme never changes a layout. */
  private static NameModel names(City city, LayoutOptions.Page page, NamePlan plan) {
    Map<String, NamePlan.Place> nameStarts = plan.byStation(false);
    Map<String, NamePlan.Place> badgeStarts = plan.byStation(true);
    IndexedLines services = city.graph().services();
    Network network = services.network();
    Map<String, List<Integer>> nodes = new HashMap<>();
    for (int node = 0; node < network.nodes().size(); node++) {
      nodes.computeIfAbsent(network.nodes().get(node).station(), id -> new ArrayList<>()).add(node);
    }
    NameBlocks blocks = new NameBlocks(network.stations(), Typeface.STANDARD);
    List<Label> labels = new ArrayList<>();
    List<NameModel.Owner> owners = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    for (Station station : network.stations()) {
      List<Integer> own = Objects.requireNonNull(nodes.get(station.id()));
      List<Double> badges =
          ending(services, own).stream()
              .mapToObj(line -> network.lines().get(line).label())
              .filter(label -> !label.isEmpty())
              .map(label -> BadgeBlocks.likelyWidth(label, Typeface.STANDARD))
              .toList();
      boolean bold =
          own.size() > 1 || isInterchange(services, own.get(0)) || !ending(services, own).isEmpty();
      places.add(city.projection().mercator(network.nodes().get(own.get(0)).at()));
      NameChoice choice = page.names().getOrDefault(station.id(), NameChoice.NONE);
      labels.add(
          new Label(
              blocks.of(station, choice.rows(), bold).stream()
                  .sorted(Comparator.comparingDouble(Block::cost))
                  .toList(),
              false,
              bold,
              choice,
              null));
      owners.add(new NameModel.Owner(station.id(), own, nameStarts.get(station.id())));
      if (!badges.isEmpty()) {
        labels.add(new Label(BadgeBlocks.of(badges), true, false, NameChoice.NONE, null));
        owners.add(new NameModel.Owner(station.id(), own, badgeStarts.get(station.id())));
      }
    }
    return new NameModel(
        plan.em(),
        labels,
        owners,
        places,
        new SheetShape(
            page.aspect(),
            page.landscape(),
            LEGEND_WIDTH,
            LEGEND_ROW
                * (network.lines().stream()
                        .filter(line -> RiverTracks.width(line.id()) == 0)
                        .count()
                    + 3)));
  }

  private static boolean isInterchange(IndexedLines services, int node) {
    return services.linksAt(node).stream().map(services::linesOn).distinct().count() > 1;
  }

  /** The lines that call at some nodes, and have a link there from which they do not go on. */
  private static BitSet ending(IndexedLines services, List<Integer> nodes) {
    BitSet ending = new BitSet();
    for (int node : nodes) {
      for (int link : services.linksAt(node)) {
        BitSet lines = services.linesOn(link);
        services.passages(node).stream()
            .filter(way -> way.linkA() == link || way.linkB() == link)
            .forEach(way -> lines.clear(way.line()));
        ending.or(lines);
      }
    }
    return ending;
  }
}
