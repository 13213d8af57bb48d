package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.diagnostics.Spelling;

/**
 * A decision about a station, which is found by its {@code name}, its {@code id} or both.
 *
 * @param line a line that calls there, to tell it from another station of the same name
 * @param merge the names or ids of stations that become part of this one
 * @param split the stations to be cut out of this one
 * @param side where its name stands: a compass point such as {@code north-east}
 * @param slant of its name: {@code level}, {@code rising} or {@code falling}
 * @param rows its name as it is to be broken into rows
 * @param position where it really lies, as LAT,LON
 * @param second its name in the second language; empty for none
 * @param symbols to show beside its name, such as {@code airport}
 * @param without the symbols to take away, of those that the input gives
 * @param codes in place of those that the input gives; null to keep them
 */
public record StationEdit(
    @Nullable String name,
    @Nullable String id,
    @Nullable String line,
    @Nullable String rename,
    boolean hide,
    List<String> merge,
    List<Part> split,
    @Nullable String side,
    @Nullable String slant,
    List<String> rows,
    @Nullable String position,
    @Nullable String second,
    List<String> symbols,
    List<String> without,
    @Nullable String status,
    @Nullable String note,
    @Nullable List<String> codes) {
  /** Clockwise, as the name is read from left to right. */
  static final List<String> SLANTS = List.of("rising", "level", "falling");

  /** Clockwise, 45° apart. */
  static final List<String> SIDES =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  /**
   * The platforms of some lines, as a station of their own.
   *
   * @param name null to keep the name of the whole
   */
  public record Part(List<String> lines, @Nullable String name) {
    public Part {
      lines = Values.orEmpty(lines);
      Values.require(
          !lines.isEmpty(), "lines", "say which \"lines\" call at the part to split off");
      Values.requireNotBlank(name, "name");
    }
  }

  public StationEdit {
    merge = Values.orEmpty(merge);
    split = Values.orEmpty(split);
    Values.require(
        slant == null || SLANTS.contains(slant),
        "slant",
        "\"" + slant + "\" is no slant. Use " + String.join(", ", SLANTS));
    rows = Values.orEmpty(rows);
    if (position != null) {
      Values.place(position, "position");
    }
    status = Values.statusWord(status);
    codes = codes == null ? null : List.copyOf(codes);
    symbols = knownSymbols(symbols, "symbols");
    without = knownSymbols(without, "without");
    Values.require(
        name != null || id != null, "name", "say which station, with \"name\" or \"id\"");
    Values.requireNotBlank(name, "name");
    Values.requireNotBlank(rename, "rename");
    rows.forEach(row -> Values.requireNotBlank(row, "rows"));
    if (side != null && !SIDES.contains(side)) {
      throw new WrongValue(
          "side",
          "\"%s\" is no side. The nearest is \"%s\", of %s"
              .formatted(side, Spelling.nearest(side, SIDES, 1).get(0), String.join(", ", SIDES)));
    }
  }

  /** What the station shows after this edit. */
  Signage signage(Signage before) {
    List<Symbol> shown = new ArrayList<>(before.symbols());
    symbols.forEach(word -> shown.add(new Symbol(word)));
    shown.removeIf(symbol -> without.contains(symbol.word()) || (codes != null && symbol.isCode()));
    Values.orEmpty(codes).forEach(code -> shown.addAll(Symbol.codes(Names.tidy(code))));
    return new Signage(
        second == null ? before.secondName() : Names.tidy(second),
        shown,
        Values.status(status, note, before.status()));
  }

  private static List<String> knownSymbols(@Nullable List<String> words, String key) {
    for (String word : Values.orEmpty(words)) {
      Values.require(
          Symbol.isWord(word),
          key,
          "\""
              + word
              + "\" is no symbol. Use "
              + String.join(", ", Symbol.words())
              + ", or one of the theme's");
    }
    return Values.orEmpty(words);
  }
}
