package org.ringmap.internal.draw.theme;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.scene.Graphic;
import org.ringmap.internal.support.type.Typeface;

/**
 * The look of a map. Colours are six lower-case hex digits without {@code #}.
 *
 * @param halo how far the page's colour reaches round the letters of names, in ems
 * @param fingerprint changes whenever a value or a font file does
 */
public record Theme(
    Colors colors,
    Typeface typeface,
    double halo,
    Lines lines,
    Markers markers,
    Show show,
    Furniture furniture,
    Tints backdrop,
    PageStyle page,
    Additions additions,
    String fingerprint) {
  /** The names of the themes that come with the program; the first is the default. */
  public static final List<String> BUILT_IN = List.of("classic", "dark", "black-and-white");

  /** The colours of all but the lines. */
  public record Colors(
      String background,
      String guides,
      String names,
      String title,
      String notes,
      String marker,
      String markerOutline) {}

  /**
   * How lines are drawn.
   *
   * @param width as a multiple of what suits the layout
   * @param gap between neighbours in a bundle, as a share of the distance between their middles
   * @param cornerRadius in station spacings
   * @param contrast the least contrast ratio of a line with the background
   * @param styles to use in turn in place of the lines' own colours; may be empty
   * @param dashes for every mode, in line widths
   * @param byLine by a line's label or id; it overrules the mode's
   */
  public record Lines(
      double width,
      double gap,
      double cornerRadius,
      double contrast,
      List<LineStyle> styles,
      Map<Mode, List<Double>> dashes,
      Badge badge,
      Map<Mode, LineRule> byMode,
      Map<String, LineRule> byLine) {}

  /** The shape of a line's badges. A disc or a diamond is stretched where its text needs that. */
  public enum Badge {
    ROUNDED,
    SQUARE,
    DISC,
    PILL,
    DIAMOND
  }

  /** The shape of an interchange, which is stretched over its lines. */
  public enum Interchange {
    ROUND,
    SQUARE,
    DIAMOND
  }

  /**
   * What a theme brings of its own.
   *
   * @param notes paragraphs to stand beside the map
   * @param symbols by their words, which may be those of built-in ones
   */
  public record Additions(
      @Nullable Graphic logo, List<String> notes, Map<String, OwnSymbol> symbols) {}

  /** The key is what the legend says of it; null for the usual words. */
  public record OwnSymbol(Graphic graphic, @Nullable String key) {}

  /** The mark of a plain stop. */
  public enum Stop {
    TICK,
    DOT
  }

  /** The size is a multiple of the usual one. */
  public record Markers(Stop stop, double size, Interchange interchange) {}

  /**
   * The colours of symbols, second names and the index, and whether the legend has a key.
   *
   * @param grid of the index's circles and spokes
   */
  public record Furniture(
      String symbols,
      String stepFree,
      String secondNames,
      String grid,
      String references,
      boolean key) {}

  /**
   * The colours of water, zones and their names.
   *
   * @param zones to use in turn; not empty
   * @param riverWidth as a multiple of what suits the sheet
   */
  public record Tints(
      String water, String waterNames, List<String> zones, String zoneNames, double riverWidth) {}

  /** Which of the optional layers are drawn. */
  public record Show(boolean guides, boolean badges, boolean arrows, boolean bridges) {}

  /**
   * For one map.
   *
   * @param language of its names, as a BCP 47 tag; may be empty
   * @param notes in place of the theme's
   */
  public Theme suited(String language, List<String> notes) {
    Typeface suited =
        typeface.in(
            language.isEmpty()
                ? ""
                : Locale.forLanguageTag(language.replace('_', '-')).toLanguageTag());
    Additions noted = new Additions(additions.logo(), notes, additions.symbols());
    return new Theme(
        colors, suited, halo, lines, markers, show, furniture, backdrop, page, noted, fingerprint);
  }

  public static Theme classic() {
    return load(BUILT_IN.get(0));
  }

  /** A built-in theme by its name, or else a theme file by its path. */
  public static Theme load(String nameOrPath) {
    return ThemeReader.read(nameOrPath);
  }
}
