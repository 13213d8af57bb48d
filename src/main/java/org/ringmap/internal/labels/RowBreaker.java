package org.ringmap.internal.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.support.type.Typeface;

/** Breaks a name into rows where a reader would expect it. */
public final class RowBreaker {
  /** Widths in ems: a shorter name stays whole, and a longer one is better broken. */
  private static final double SHORT = 4.2;

  private static final double LONG = 10;
  private static final int MOST_ROWS = 4;
  private static final int MOST_BREAKS = 14;
  private static final String DASHES = "-–—/·";

  /** Such as the "St" of "Essex St", which belongs to the word before it. */
  private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{1,3}\\.?(?:$|[-,/]| [-/(])");

  /** The cost of a hyphen that the name does not have. */
  private static final double HYPHENATED = 1.1;

  /** The cost of one that the name offers. */
  private static final double OFFERED_HYPHEN = 0.4;

  private static final char SOFT_HYPHEN = '\u00ad';
  private static final char ZERO_WIDTH_SPACE = '\u200b';

  private record Break(int at, double cost, String mark) {
    Break(int at, double cost) {
      this(at, cost, "");
    }
  }

  private final String name;
  private final ToDoubleFunction<String> width;

  private final List<Integer> seams;

  private RowBreaker(String name, List<Integer> seams, ToDoubleFunction<String> width) {
    this.seams = seams;
    this.name = name;
    this.width = width;
  }

  /** The best setting in one row, in two, and so on, as far as the name allows. */
  public static List<Block> of(String name, Compounds compounds, Typeface typeface, boolean bold) {
    Map<String, Double> widths = new HashMap<>();
    return new RowBreaker(
            name,
            compounds.joints(name),
            row -> widths.computeIfAbsent(row, r -> typeface.width(r, bold)))
        .blocks();
  }

  /** The same for a heading, in which no word is broken. */
  public static List<Block> ofHeading(String heading, Typeface typeface) {
    return of(heading, new Compounds(List.of()), typeface, true).stream()
        .filter(
            block ->
                block.rows().size() == 1
                    || block.rows().stream().noneMatch(row -> row.matches(".*\\S-")))
        .toList();
  }

  /** The rows just as they are given. */
  public static Block fixed(List<String> rows, Typeface typeface, boolean bold) {
    return Block.ofRows(rows, rows.stream().map(row -> typeface.width(row, bold)).toList(), 0);
  }

  private List<Block> blocks() {
    double whole = width.applyAsDouble(visible(name));
    List<Block> blocks = new ArrayList<>(List.of(block(List.of())));
    List<Break> breaks = whole < SHORT ? List.of() : breaks();
    List<List<Break>> ways = List.of(List.of());
    for (int rows = 2; rows <= MOST_ROWS && whole > (rows - 2) * 0.8 * LONG; rows++) {
      ways = ways.stream().flatMap(way -> withOneMore(way, breaks)).toList();
      ways.stream()
          .map(this::block)
          .filter(block -> widest(block) < 0.88 * widest(blocks.get(blocks.size() - 1)))
          .min(Comparator.comparingDouble(block -> block.cost() + 0.22 * widest(block)))
          .ifPresent(blocks::add);
    }
    return blocks;
  }

  private static Stream<List<Break>> withOneMore(List<Break> way, List<Break> breaks) {
    return breaks.stream()
        .filter(next -> way.isEmpty() || next.at() > way.get(way.size() - 1).at())
        .map(next -> Stream.concat(way.stream(), Stream.of(next)).toList());
  }

  private Block block(List<Break> breaks) {
    List<String> rows = new ArrayList<>();
    double cost = 0.3 * breaks.size() + 0.15 * breaks.size() * breaks.size();
    int start = 0;
    for (Break next : breaks) {
      rows.add(visible(name.substring(start, next.at())) + next.mark());
      cost += next.cost();
      start = next.at();
    }
    rows.add(visible(name.substring(start)));
    cost += straddles(rows) ? 1.6 : 0;
    List<Double> widths = rows.stream().map(width::applyAsDouble).toList();
    double excess = Math.max(0, Collections.max(widths) - LONG);
    cost += 0.12 * excess + 0.015 * excess * excess;
    cost += rows.size() > 1 && Collections.min(widths) < 1.6 ? 0.8 : 0;
    return Block.ofRows(rows, widths, cost);
  }

  /** Without the marks that only offer a break, which some programs would print. */
  private static String visible(String row) {
    return row.replace(String.valueOf(SOFT_HYPHEN), "")
        .replace(String.valueOf(ZERO_WIDTH_SPACE), "")
        .strip();
  }

  /** Whether a row joins one of a complex's names to a piece of the next, as in "A / B | C". */
  private static boolean straddles(List<String> rows) {
    for (int i = 1; i < rows.size(); i++) {
      if (!rows.get(i - 1).endsWith("/")
          && (rows.get(i - 1).contains(" / ") || rows.get(i).contains(" / "))) {
        return true;
      }
    }
    return false;
  }

  private static double widest(Block block) {
    return Collections.max(block.widths());
  }

  private List<Break> breaks() {
    List<Break> breaks = new ArrayList<>();
    Map<Integer, Double> words = UnspacedWords.breaks(name);
    for (int i = 1; i < name.length(); i++) {
      char before = name.charAt(i - 1);
      char after = name.charAt(i);
      if (after == ' ' || DASHES.indexOf(after) >= 0) {
        continue;
      }
      if (before == ' ') {
        breaks.add(new Break(i, atSpace(i)));
      } else if (before == SOFT_HYPHEN) {
        breaks.add(new Break(i, OFFERED_HYPHEN, "-"));
      } else if (before == ZERO_WIDTH_SPACE) {
        breaks.add(new Break(i, 0));
      } else if (DASHES.indexOf(before) >= 0 && i > 1) {
        breaks.add(new Break(i, before == '/' ? -0.3 : atHyphen(i)));
      } else if (after == '(' || after == '（') {
        breaks.add(new Break(i, -0.2));
      } else if ((Character.isIdeographic(before) && katakana(after))
          || (katakana(before) && Character.isIdeographic(after))) {
        breaks.add(new Break(i, 0.4));
      } else if (words.containsKey(i)) {
        breaks.add(new Break(i, words.get(i)));
      } else if (seams.contains(i)) {
        breaks.add(new Break(i, HYPHENATED, "-"));
      }
    }
    int stride = (breaks.size() + MOST_BREAKS - 1) / MOST_BREAKS;
    return IntStream.range(0, breaks.size())
        .filter(i -> i % stride == 0)
        .mapToObj(breaks::get)
        .toList();
  }

  /** Best between the parts of a name; worst where a number or a short word would be cut off. */
  private double atSpace(int at) {
    String word = name.substring(name.lastIndexOf(' ', at - 2) + 1, at - 1);
    char last = name.charAt(at - 2);
    if (DASHES.indexOf(last) >= 0 || last == ',' || name.charAt(at) == '(') {
      return -0.4;
    }
    boolean leansForward = Character.isDigit(last) || (word.length() <= 3 && last == '.');
    boolean inPart = name.contains(" / ") || name.contains(" - ") || insideBrackets(at);
    boolean leansBack = ABBREVIATION.matcher(name).region(at, name.length()).lookingAt();
    return (leansForward ? 0.5 : 0) + (leansBack ? 0.7 : 0) + (inPart ? 0.4 : 0);
  }

  /** Worst after a single letter, as in "U-Bahn". */
  private double atHyphen(int at) {
    boolean prefix = at == 2 || name.charAt(at - 3) == ' ';
    return (prefix ? 1.5 : 0) + (insideBrackets(at) ? 0.5 : 0.05);
  }

  private boolean insideBrackets(int at) {
    return name.lastIndexOf('(', at - 1) > name.lastIndexOf(')', at - 1);
  }

  private static boolean katakana(char letter) {
    return Character.UnicodeBlock.KATAKANA.equals(Character.UnicodeBlock.of(letter));
  }
}
