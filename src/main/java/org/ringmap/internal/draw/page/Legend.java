package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.draw.paint.Badges;
import org.ringmap.internal.draw.paint.LinePainter;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.draw.paint.StatusLook;
import org.ringmap.internal.draw.paint.SvgKeys;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/** The lines, under their headings if they have any, and then the key. Lengths are in ems. */
public final class Legend {
  private static final double BETWEEN_ROWS = 0.4;
  private static final double BETWEEN_SECTIONS = 1.4;
  private static final double SWATCH = 2.2;
  private static final double STROKE = 0.5;
  private static final double SPACE = 0.6;
  private static final double GUTTER = 1.8;
  private static final int MOST_COLUMNS = 12;

  /** From the middle of a row down to its baseline. */
  private static final double BASELINE = 0.35;

  /** The best ratio of width to height, and what it is worth to keep each section in one column. */
  private static final double BEST_RATIO = 0.8;

  private static final double UNBROKEN = 0.9;

  /** A line's words are broken into rows of this width; in a narrow legend, of the second. */
  private static final double LONG_ROW = 34;

  private static final double SHORT_ROW = 13;

  /** From one baseline of a line's words to the next. */
  private static final double LEADING = 1.12;

  /** How much a legend says of each line. */
  private enum Detail {
    /** Its caption and its ends, side by side. */
    WIDE("wide "),
    /** The same, in as many short rows as they take. */
    NARROW("narrow "),
    /** One row of its caption, for a sheet that has no room for more. */
    BRIEF("");

    /** How the shapes of its panels start. */
    private final String word;

    Detail(String word) {
      this.word = word;
    }
  }

  private final Liveries liveries;
  private final Theme theme;
  private final Badges badges;
  private final double badgeWidth;
  private final List<List<Panel>> versions;

  /** Lines without a heading come first, or they would seem to stand under the last one. */
  private final Map<String, List<Livery>> groups =
      new LinkedHashMap<>(Map.of("", new ArrayList<>()));

  private final List<Columns.Row> explained = new ArrayList<>();

  public Legend(Liveries liveries, MapKey key, FurnitureOptions options, Theme theme) {
    this.liveries = liveries;
    this.theme = theme;
    badges = new Badges(theme.typeface());
    badgeWidth =
        liveries.all().stream()
            .filter(livery -> !livery.badge().isEmpty())
            .mapToDouble(badges::width)
            .max()
            .orElse(0);

    for (Livery livery : liveries.all()) {
      String usual = options.byMode() ? options.words().of(livery.line().mode()) : "";
      String heading =
          Typeface.printable(options.headings().getOrDefault(livery.line().id(), usual));
      groups.computeIfAbsent(heading, first -> new ArrayList<>()).add(livery);
    }

    SvgKeys ids = new SvgKeys();
    for (MapKey.Entry entry : key.entries(badgeWidth + SWATCH, theme)) {
      String words = options.words().ofKey(entry.word(), theme);
      if (!words.isEmpty()) {
        List<Text> texts = new ArrayList<>();
        addRows(List.of(words), 0, 0, theme.colors().names(), texts);
        addRows(
            wrapped(Typeface.printable(entry.note()), LONG_ROW),
            0,
            1,
            theme.colors().notes(),
            texts);
        explained.add(
            row(ids.unique("key-" + entry.word()), entry.picture(), texts, explained.isEmpty()));
      }
    }
    List<Panel> full = new ArrayList<>(panels(Detail.WIDE));
    full.addAll(panels(Detail.NARROW));
    versions = List.of(full, panels(Detail.BRIEF));
  }

  /** In full, and then in brief. */
  List<List<Panel>> versions() {
    return versions;
  }

  /** The best first: neither a tower nor a strip, and with whole sections in its columns. */
  private List<Panel> panels(Detail detail) {
    List<List<Columns.Row>> sections = new ArrayList<>();
    groups.forEach((heading, lines) -> sections.add(section(heading, lines, detail)));
    sections.add(explained);
    sections.removeIf(List::isEmpty);
    List<Panel> whole =
        new Columns(sections, GUTTER).panels(detail.word + "whole columns", MOST_COLUMNS);
    List<Panel> panels = new ArrayList<>(whole);
    List<List<Columns.Row>> runs = new ArrayList<>();
    for (List<Columns.Row> section : sections) {
      runs.addAll(section.size() < 4 ? List.of(section) : Columns.parted(section));
    }
    panels.addAll(new Columns(runs, GUTTER).panels(detail.word + "columns", MOST_COLUMNS));
    double least = panels.stream().mapToDouble(Legend::area).min().orElseThrow();
    panels.sort(
        Comparator.comparingDouble(
            panel ->
                Math.abs(StrictMath.log(panel.width() / panel.height() / BEST_RATIO))
                    + 2 * StrictMath.log(area(panel) / least)
                    - (whole.contains(panel) ? UNBROKEN : 0)));
    return panels;
  }

  private static double area(Panel panel) {
    return panel.width() * panel.height();
  }

  private List<Columns.Row> section(String heading, List<Livery> lines, Detail detail) {
    List<Columns.Row> rows = new ArrayList<>();
    if (!heading.isEmpty()) {
      Text text =
          Text.of(
              heading,
              new Point(0, Block.ASCENT),
              1,
              true,
              Text.Align.LEFT,
              theme.colors().title());
      rows.add(
          new Columns.Row(
              theme.typeface().width(heading, true),
              1,
              BETWEEN_SECTIONS,
              true,
              sheet -> List.of(text)));
    }
    double tab =
        lines.stream()
            .filter(line -> !liveries.route(line).isEmpty())
            .mapToDouble(line -> width(line.caption()))
            .filter(width -> width < SHORT_ROW)
            .max()
            .orElse(0);
    for (Livery line : lines) {
      List<String> caption =
          wrapped(line.caption(), detail == Detail.NARROW ? SHORT_ROW : LONG_ROW);
      List<String> route =
          wrapped(liveries.route(line), detail == Detail.NARROW ? SHORT_ROW : LONG_ROW);
      List<Text> words = new ArrayList<>();
      if (detail == Detail.BRIEF) {
        addRows(
            caption.size() > 1 ? List.of(caption.get(0) + " …") : caption,
            0,
            0,
            theme.colors().names(),
            words);
      } else {
        boolean beside = detail == Detail.WIDE && width(line.caption()) <= tab;
        addRows(caption, 0, 0, theme.colors().names(), words);
        addRows(
            route,
            beside ? tab + SPACE : 0,
            beside ? 0 : caption.size(),
            theme.colors().notes(),
            words);
      }
      rows.add(row("legend-" + line.key(), swatch(line), words, false));
    }
    return rows;
  }

  private List<String> wrapped(String text, double width) {
    return text.isEmpty() ? List.of() : Columns.wrap(text, width, theme.typeface());
  }

  private void addRows(
      List<String> rows, double indent, int firstRow, String color, List<Text> words) {
    for (int i = 0; i < rows.size(); i++) {
      Point baseline =
          new Point(badgeWidth + SWATCH + SPACE + indent, BASELINE + LEADING * (firstRow + i));
      words.add(Text.of(rows.get(i), baseline, 1, false, Text.Align.LEFT, color));
    }
  }

  private double width(String text) {
    return theme.typeface().width(text, false);
  }

  private List<Item> swatch(Livery livery) {
    boolean badged = !livery.badge().isEmpty();
    Point start = new Point(badged ? badgeWidth / 2 : 0, 0);
    Contour swatch = Contour.polyline(List.of(start, new Point(badgeWidth + SWATCH, 0)));
    List<Item> items =
        new ArrayList<>(
            LinePainter.strokes(
                swatch,
                StatusLook.line(livery.style(), livery.status().kind(), theme),
                STROKE,
                0,
                theme.colors().background()));
    if (badged) {
      items.addAll(badges.paint(livery, start, badgeWidth, 1));
    }
    return items;
  }

  /** The picture starts at the origin, which is half way up the row. */
  private Columns.Row row(String id, List<Item> picture, List<Text> words, boolean opensSection) {
    List<Item> parts = new ArrayList<>(picture);
    parts.addAll(words);
    Item group = new Group(id, "", parts).placed(1, new Point(0, Badges.HEIGHT / 2));
    return new Columns.Row(
        words.stream()
            .mapToDouble(text -> text.at().x() + width(text.rows().get(0)))
            .max()
            .orElse(badgeWidth + SWATCH),
        Badges.HEIGHT
            + words.stream().mapToDouble(text -> text.at().y() - BASELINE).max().orElse(0),
        opensSection ? BETWEEN_SECTIONS : BETWEEN_ROWS,
        opensSection,
        sheet -> List.of(group));
  }
}
