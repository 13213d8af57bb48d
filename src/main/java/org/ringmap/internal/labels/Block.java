package org.ringmap.internal.labels;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/**
 * One way to set a name or a group of badges, in ems. It is a stack of boxes, all aligned alike:
 * box {@code i} is {@code widths().get(i)} wide, and reaches from {@link #top} down by {@link
 * #rowHeight}.
 *
 * @param rows the text of each row of the name; empty for badges
 * @param widths of each box: the name's rows, the last with its symbols; the second name's rows;
 *     and the symbols if they stand below instead. For badges, of the whole
 * @param across how many badges stand in a row
 * @param cost how much worse it is than the best way
 * @param secondRows the text of each row of the second name
 * @param symbols those that stand with the name
 * @param width of the widest box
 */
public record Block(
    List<String> rows,
    List<Double> widths,
    double height,
    int across,
    double cost,
    List<String> secondRows,
    List<Symbol> symbols,
    double width) {

  /** How far the letters of a row reach above and below its baseline. */
  public static final double ASCENT = 0.77;

  static final double DESCENT = 0.2;

  /** The size of a second name's type, as a share of the first's. */
  public static final double SECOND_SIZE = 0.76;

  /** The side of a symbol, and the spaces before the first and between two. */
  public static final double SYMBOL = 0.96;

  private static final double BEFORE_SYMBOLS = 0.26;
  public static final double BETWEEN_SYMBOLS = 0.12;

  /** The type of a station's code, and the space at each of its ends. */
  public static final double CODE_SIZE = 0.68;

  public static final double CODE_PADDING = 0.16;

  /** Between a name and its second name. */
  private static final double ABOVE_SECOND = 0.08;

  private Block(
      List<String> rows,
      List<Double> widths,
      double height,
      int across,
      double cost,
      List<String> secondRows,
      List<Symbol> symbols) {
    this(rows, widths, height, across, cost, secondRows, symbols, widest(widths));
  }

  private static double widest(List<Double> widths) {
    // With Collections.max inlined, Java 17 can take 20 s to optimise a caller.
    double widest = widths.get(0);
    for (int box = 1; box < widths.size(); box++) {
      widest = Math.max(widest, widths.get(box));
    }
    return widest;
  }

  static Block ofRows(List<String> rows, List<Double> widths, double cost) {
    return new Block(rows, widths, heightOf(rows.size()), 0, cost, List.of(), List.of());
  }

  public static Block ofBadges(double width, double height, int across, double cost) {
    return new Block(List.of(), List.of(width), height, across, cost, List.of(), List.of());
  }

  /** From the top of the block to the top of a box. */
  public double top(int box) {
    if (isSymbols(box)) {
      return height - SYMBOL;
    }
    return isSecond(box)
        ? heightOf(rows.size()) + ABOVE_SECOND + (box - rows.size()) * SECOND_SIZE * Text.LEADING
        : box * Text.LEADING;
  }

  public double rowHeight(int box) {
    if (isSymbols(box)) {
      return SYMBOL;
    }
    return rows.isEmpty() ? height : (isSecond(box) ? SECOND_SIZE : 1) * (ASCENT + DESCENT);
  }

  /** How much of the last row's width its symbols take, with the space before them. */
  public double symbolsWidth() {
    return symbolsBelow() ? 0 : widthOf(symbols);
  }

  /** Whether the symbols are the last box, and not part of a row. */
  public boolean symbolsBelow() {
    return !rows.isEmpty() && widths.size() > rows.size() + secondRows.size();
  }

  /** This name, which has no symbols yet, over a row of them. */
  Block above(List<Symbol> shown, double surcharge) {
    List<Double> more = new ArrayList<>(widths);
    more.add(widthOf(shown) - BEFORE_SYMBOLS);
    return new Block(
        rows, more, height + BETWEEN_SYMBOLS + SYMBOL, 0, cost + surcharge, secondRows, shown);
  }

  /** This plain name with symbols after its last row. */
  Block with(List<Symbol> shown) {
    List<Double> wider = new ArrayList<>(widths);
    wider.set(rows.size() - 1, widths.get(rows.size() - 1) + widthOf(shown));
    return new Block(rows, wider, height, 0, cost, secondRows, shown);
  }

  /** This name over a second one, which is given at full size. */
  Block over(Block second, double surcharge) {
    List<Double> both = new ArrayList<>(widths);
    second.widths.forEach(width -> both.add(SECOND_SIZE * width));
    double taller = height + ABOVE_SECOND + SECOND_SIZE * second.height;
    return new Block(rows, both, taller, 0, cost + surcharge, second.rows, symbols);
  }

  private boolean isSymbols(int box) {
    return symbolsBelow() && box == widths.size() - 1;
  }

  private boolean isSecond(int box) {
    return !rows.isEmpty() && box >= rows.size();
  }

  private static double heightOf(int rows) {
    return ASCENT + DESCENT + (rows - 1) * Text.LEADING;
  }

  /** A code's plate is as wide as its text needs in the usual typeface. */
  public static double widthOf(Symbol symbol) {
    double text = CODE_SIZE * Typeface.STANDARD.width(Typeface.printable(symbol.code()), true);
    return Math.max(SYMBOL, text + 2 * CODE_PADDING);
  }

  private static double widthOf(List<Symbol> symbols) {
    double width = symbols.isEmpty() ? 0 : BEFORE_SYMBOLS - BETWEEN_SYMBOLS;
    for (Symbol symbol : symbols) {
      width += widthOf(symbol) + BETWEEN_SYMBOLS;
    }
    return width;
  }
}
