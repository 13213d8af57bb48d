package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.paint.LinePainter;
import org.ringmap.internal.draw.paint.Pictograms;
import org.ringmap.internal.draw.paint.Plates;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/**
 * The markers and symbols that a map uses, to be explained under its legend. Lengths are in ems.
 *
 * @param arrows whether some track has one-way arrows
 * @param more what else there is to explain
 */
public record MapKey(Set<Marker.Style> markers, boolean arrows, Set<Symbol> symbols, More more) {
  private static final double TRACK = 0.36;
  private static final double PITCH = 0.46;
  private static final double BETWEEN_PICTURES = 0.3;
  private static final double SYMBOL = 1.3;

  /**
   * One thing to explain.
   *
   * @param word its key among the {@link Words}
   * @param picture from the origin to the right, half above and half below
   * @param note to stand under the word; may be empty
   */
  public record Entry(String word, List<Item> picture, String note) {
    public Entry(String word, List<Item> picture) {
      this(word, picture, "");
    }
  }

  /** Further entries, whose pictures have this width. */
  public interface More {
    List<Entry> entries(double width);
  }

  public MapKey(Set<Marker.Style> markers, boolean arrows, Set<Symbol> symbols) {
    this(markers, arrows, symbols, width -> List.of());
  }

  public MapKey with(More others) {
    return new MapKey(markers, arrows, symbols, others);
  }

  public static MapKey of(List<Station> stations, List<Marker> markers, boolean arrows) {
    Set<Marker.Style> styles = EnumSet.noneOf(Marker.Style.class);
    markers.forEach(marker -> styles.add(marker.style()));
    Set<Symbol> symbols = new TreeSet<>();
    stations.forEach(station -> symbols.addAll(station.signage().symbols()));
    return new MapKey(styles, arrows, symbols);
  }

  List<Entry> entries(double width, Theme theme) {
    if (!theme.furniture().key()) {
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    List<Marker.Style> stops =
        Stream.of(Marker.Style.TICK, Marker.Style.DOT, Marker.Style.BEADS)
            .filter(markers::contains)
            // Among ticks, a dot at a fork needs no explaining.
            .filter(style -> style != Marker.Style.DOT || !markers.contains(Marker.Style.TICK))
            .toList();
    List<Item> pictures = new ArrayList<>();
    double step = (width + BETWEEN_PICTURES) / Math.max(1, stops.size());
    for (int i = 0; i < stops.size(); i++) {
      for (Item item : marker(stops.get(i), step - BETWEEN_PICTURES, theme)) {
        pictures.add(item.placed(1, new Point(i * step, 0)));
      }
    }
    if (!pictures.isEmpty()) {
      entries.add(new Entry("station", pictures));
    }
    if (markers.contains(Marker.Style.INTERCHANGE)) {
      entries.add(new Entry("interchange", marker(Marker.Style.INTERCHANGE, width, theme)));
    }
    Point middle = new Point(width / 2, 0);
    if (arrows && theme.show().arrows()) {
      double wide = 2 * TRACK;
      Item arrow =
          LinePainter.arrow(middle, Box.LEVEL, wide, Contrast.textOn(theme.colors().notes()));
      entries.add(new Entry("one-way", List.of(track(width, 0, wide, theme), arrow)));
    }
    entries.addAll(more.entries(width));
    symbols.stream()
        .filter(Symbol::isCode)
        .min(Comparator.comparingInt(code -> code.code().length()))
        .ifPresent(
            code -> {
              double height = Math.min(SYMBOL, width * Block.SYMBOL / Block.widthOf(code));
              entries.add(
                  new Entry("station-code", List.of(Pictograms.of(code, middle, height, theme))));
            });
    for (Symbol symbol : symbols.stream().filter(each -> !each.isCode()).toList()) {
      entries.add(new Entry(symbol.word(), List.of(Pictograms.of(symbol, middle, SYMBOL, theme))));
    }
    return entries;
  }

  /** A marker on a piece of track of no line's colour. */
  private static List<Item> marker(Marker.Style style, double width, Theme theme) {
    Theme.Colors colors = theme.colors();
    Point middle = new Point(width / 2, 0);
    Item track = track(width, 0, TRACK, theme);
    return switch (style) {
      case TICK ->
          List.of(
              track,
              new Figure(
                  Contour.rectangle(middle.x() - 0.13, -0.52, 0.26, 0.52),
                  Ink.filled(colors.notes())));
      case DOT ->
          List.of(
              track,
              new Figure(
                  Contour.circle(middle, 0.29),
                  Ink.outlined(colors.marker(), colors.notes(), 0.14)));
      case BEADS ->
          List.of(
              track(width, -PITCH / 2, TRACK, theme),
              track(width, PITCH / 2, TRACK, theme),
              bead(new Point(width / 2, -PITCH / 2), theme),
              bead(new Point(width / 2, PITCH / 2), theme));
      default ->
          List.of(
              track,
              new Figure(
                  Plates.interchange(Box.disc(middle, 0.525), 0.075, theme.markers().interchange()),
                  Ink.outlined(colors.marker(), colors.markerOutline(), 0.15)));
    };
  }

  private static Item bead(Point at, Theme theme) {
    return new Figure(
        Contour.circle(at, 0.18),
        Ink.outlined(theme.colors().marker(), theme.colors().notes(), 0.08));
  }

  private static Item track(double length, double y, double width, Theme theme) {
    Contour path = Contour.polyline(List.of(new Point(0, y), new Point(length, y)));
    return new Figure(path, Ink.stroked(theme.colors().notes(), width).squareEnded());
  }
}
