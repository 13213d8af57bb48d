package org.ringmap.internal.export.artwork;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Trace;
import org.ringmap.internal.export.artwork.svg.Wording;
import org.ringmap.internal.model.geometry.Point;

/**
 * Picks the few candidates for an origin that are worth a whole comparison, which takes tenths of a
 * second. It only skims their markup, for ids, points and colours that the user's file has too.
 */
final class Shortlist {
  private static final int LONGEST = 3;

  /** In points. */
  private static final double CELL = 0.5;

  /**
   * What a trait that the file lacks counts against one that it has. The user may have changed it.
   */
  private static final double MISS = 0.25;

  /** As Ringmap writes them: an id, the start of a path or a text, and a colour. */
  private static final Pattern TRAIT =
      Pattern.compile(
          " (?:id=\"([^\"]+)|(?:d=\"M |x=\")(-?\\d+(?:\\.\\d+)?)(?: |\" y=\")(-?\\d+(?:\\.\\d+)?)|stroke=\"(#\\w+))");

  private final Set<String> words = new HashSet<>();
  private final Set<Long> cells = new HashSet<>();

  /** The file must lie on its page as its origin did. */
  Shortlist(SvgContent file) {
    for (Drawn node : file.all()) {
      words.addAll(ObjectIds.guesses(node));
      words.add(node.paint("stroke"));
      Wording text = node.isGroup() ? null : node.wording();
      for (int row = 0; text != null && row < text.rows().size(); row++) {
        List.of(text.at(row, 0), text.at(row, 0.5), text.at(row, 1)).forEach(this::add);
      }
      for (Trace.Step step : text == null ? node.trace().steps() : List.<Trace.Step>of()) {
        add(step.from());
        add(step.to());
      }
    }
  }

  private void add(Point point) {
    cells.add(cell(Math.round(point.x() / CELL), Math.round(point.y() / CELL)));
  }

  private static long cell(long column, long row) {
    return column * 1_000_003 + row;
  }

  private boolean has(double x, double y) {
    long first = cell((long) Math.floor(x / CELL), (long) Math.floor(y / CELL));
    return List.of(cell(0, 0), cell(0, 1), cell(1, 0), cell(1, 1)).stream()
        .anyMatch(step -> cells.contains(first + step));
  }

  /** Those that share the most with the file, in the order given. */
  List<Origin> of(List<Origin> candidates) {
    Map<Origin, Double> scores = new LinkedHashMap<>();
    candidates.forEach(origin -> scores.put(origin, score(origin.svg())));
    double best = scores.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
    return candidates.stream()
        .filter(origin -> scores.getOrDefault(origin, 0.0) == best)
        .limit(LONGEST)
        .toList();
  }

  private double score(String svg) {
    double score = 0;
    for (Matcher trait = TRAIT.matcher(svg); trait.find(); ) {
      boolean shared =
          trait.group(2) != null
              ? has(Double.parseDouble(trait.group(2)), Double.parseDouble(trait.group(3)))
              : words.contains(trait.group(1) != null ? trait.group(1) : trait.group(4));
      score += shared ? 1 : -MISS;
    }
    return score;
  }
}
