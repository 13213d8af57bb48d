package org.ringmap.internal.draw.paint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.names.Pose;
import org.ringmap.internal.draw.names.Spot;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/** Paints the markers and the names. */
public final class StationPainter {

  private final Liveries liveries;
  private final LineMeasures lineMeasures;
  private final Theme theme;
  private final Theme.Colors colors;
  private final List<Spot> names;
  private final List<Spot> onward;
  private final Map<String, Station> byId = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();

  public StationPainter(
      List<Station> stations,
      List<Spot> names,
      Liveries liveries,
      LineMeasures lineMeasures,
      Theme theme) {
    this.liveries = liveries;
    this.lineMeasures = lineMeasures;
    this.theme = theme;
    colors = theme.colors();
    stations.forEach(station -> byId.put(station.id(), station));
    Map<String, List<Marker>> namesakes = new TreeMap<>();
    for (Spot name : names) {
      Marker marker = name.tag().marker();
      String words =
          station(marker).isOnward() ? "to " + station(marker).placeName() : title(marker);
      namesakes.computeIfAbsent(SvgKeys.slug(words), slug -> new ArrayList<>()).add(marker);
    }
    SvgKeys given = new SvgKeys();
    namesakes.forEach((slug, markers) -> giveKeys(slug, markers, given));
    Map<Boolean, List<Spot>> byOnward =
        names.stream()
            .sorted(Comparator.comparing(name -> key(name.tag().marker())))
            .collect(Collectors.partitioningBy(name -> station(name.tag().marker()).isOnward()));
    this.names = requireNonNull(byOnward.get(false));
    onward = requireNonNull(byOnward.get(true));
  }

  /** Stations of one name are told apart by a line, and then from north to south. */
  private void giveKeys(String slug, List<Marker> markers, SvgKeys given) {
    markers.sort(Comparator.comparingDouble(marker -> marker.centre().y()));
    for (Marker marker : markers) {
      String line =
          Collections.min(marker.lines().stream().map(id -> liveries.of(id).key()).toList());
      keys.put(marker.station(), given.unique(markers.size() == 1 ? slug : slug + "-" + line));
    }
  }

  public String key(Marker marker) {
    return keys.getOrDefault(marker.station(), "");
  }

  public String title(Marker marker) {
    return station(marker).name();
  }

  /** The key of each station, by its id. Onward ends are not among them. */
  public Map<String, String> keys() {
    return names.stream()
        .map(name -> name.tag().marker())
        .collect(Collectors.toMap(Marker::station, this::key));
  }

  private Station station(Marker marker) {
    return requireNonNull(byId.get(marker.station()));
  }

  private Status.Kind status(Spot name) {
    return station(name.tag().marker()).signage().status().kind();
  }

  /** The arrows at which lines leave the map's area, with their destinations. */
  public Group onward() {
    List<Item> groups = new ArrayList<>();
    for (Spot name : onward) {
      Marker marker = name.tag().marker();
      List<String> inks =
          marker.ending().stream().map(id -> liveries.of(id).style().color()).toList();
      List<Item> items = new ArrayList<>(leader(name));
      items.addAll(Arrowhead.paint(marker.ends(), inks, marker.direction(), lineMeasures));
      items.add(painter(name).text("", false, colors.names()));
      groups.add(new Group("onward-" + key(marker), title(marker), items));
    }
    return new Group("onward", "Onward arrows", groups);
  }

  public Group stations() {
    MarkerPainter painter = new MarkerPainter(liveries, lineMeasures, theme);
    List<Item> groups = new ArrayList<>();
    for (Spot name : names) {
      Marker marker = name.tag().marker();
      List<Item> items = new ArrayList<>(leader(name));
      if (status(name) == Status.Kind.OPEN) {
        painter.paint(marker, name.pose().side()).forEach(item -> items.add(Strokes.forFill(item)));
      } else {
        String color =
            marker.lines().size() == 1
                ? liveries.of(marker.lines().get(0)).style().color()
                : colors.markerOutline();
        marker
            .shapes()
            .forEach(shape -> items.addAll(StatusLook.marker(shape, status(name), color, colors)));
      }
      groups.add(new Group("station-" + key(marker), title(marker), items));
    }
    return new Group("stations", "Stations", groups);
  }

  public Group labels() {
    List<Item> blocks = new ArrayList<>();
    for (Spot name : names) {
      Marker marker = name.tag().marker();
      blocks.add(painter(name).block(title(marker), status(name).isServed()));
    }
    return new Group("labels", "Names", blocks);
  }

  private NamePainter painter(Spot name) {
    Marker marker = name.tag().marker();
    return new NamePainter(
        name, key(marker), marker.lines().stream().map(liveries::of).toList(), theme);
  }

  public Group secondNames() {
    return vacated(
        "second-names", "Second names", name -> !name.pose().block().secondRows().isEmpty());
  }

  public Group symbols() {
    return vacated("symbols", "Symbols", name -> !name.pose().block().symbols().isEmpty());
  }

  /** A layer whose content is grouped with the names. It stays because scripts look for its id. */
  private Group vacated(String id, String label, Predicate<Spot> used) {
    List<Item> nothing = List.of(new Group("", "Grouped with their names", List.of()));
    return new Group(id, label, names.stream().anyMatch(used) ? nothing : List.of());
  }

  /** Also for a name across a bundle from the only lines that stop. */
  public List<Item> leader(Spot name) {
    Pose pose = name.pose();
    Box shape =
        Collections.min(
            name.tag().marker().shapes(),
            Comparator.comparingDouble(box -> box.distance(pose.port())));
    if (!pose.led() && shape.distance(pose.port()) < lineMeasures.pitch() / 2) {
      return List.of();
    }
    List<Point> path = new ArrayList<>(List.of(shape.nearest(pose.port()), pose.port()));
    if (pose.led()) {
      Box leader = name.boxes().get(name.boxes().size() - 1);
      path.add(pose.port().plus(pose.away(), 2 * leader.halfLength() - 0.2 * name.em()));
    }
    Ink ink = Ink.stroked(colors.markerOutline(), 0.07 * name.em()).squareEnded();
    return List.of(new Figure(Contour.polyline(path), ink));
  }
}
