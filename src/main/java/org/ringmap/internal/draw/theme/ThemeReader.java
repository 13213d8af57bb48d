package org.ringmap.internal.draw.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.support.diagnostics.Failure;

/** Turns the keys of a theme into a {@link Theme}. */
final class ThemeReader {
  /** With the usual gap, a line of this width fills its lane. */
  private static final double WIDEST_LINE = 1.25;

  private final ThemeValue keys;
  private final ThemeValue colors;
  private final ThemeFiles files;

  private ThemeReader(JsonNode all, String source, Path folder) {
    keys = new ThemeValue(all, "", source);
    colors = keys.get("colors");
    files = new ThemeFiles(folder, new CRC32());
    files.checksum().update(all.toString().getBytes(UTF_8));
  }

  static Theme read(String nameOrPath) {
    Path folder = Path.of("");
    if (Theme.BUILT_IN.contains(nameOrPath)) {
      return new ThemeReader(ThemeKeys.builtIn(nameOrPath), nameOrPath, folder).theme();
    }
    Path file = new ThemeFiles(folder, new CRC32()).existing(nameOrPath);
    if (file == null) {
      throw Failure.usage(
          "there is no theme \""
              + nameOrPath
              + "\". Use one of "
              + String.join(", ", Theme.BUILT_IN)
              + ", or the path of a TOML file.");
    }
    return new ThemeReader(ThemeKeys.of(file), file.toString(), file.resolveSibling("")).theme();
  }

  private Theme theme() {
    ThemeValue markers = keys.get("markers");
    ThemeValue show = keys.get("show");
    return new Theme(
        new Theme.Colors(
            color("background"),
            color("guides"),
            color("names"),
            color("title"),
            color("notes"),
            color("marker"),
            color("marker_outline")),
        files.typeface(keys.get("font")),
        keys.get("names").get("halo").number(0, 0.3),
        lines(keys.get("lines")),
        new Theme.Markers(
            markers.get("stop").oneOf(Theme.Stop.values()),
            markers.get("size").number(0.7, 1.5),
            markers.get("interchange").oneOf(Theme.Interchange.values())),
        new Theme.Show(
            show.get("guides").flag(),
            show.get("badges").flag(),
            show.get("arrows").flag(),
            show.get("bridges").flag()),
        new Theme.Furniture(
            color("symbols"),
            color("step_free"),
            color("second_names"),
            color("grid"),
            color("references"),
            show.get("key").flag()),
        tints(),
        page(),
        additions(),
        Long.toHexString(files.checksum().getValue()));
  }

  private String color(String name) {
    return colors.get(name).color();
  }

  private Theme.Tints tints() {
    String wanted = "a list of colours such as [\"#ffffff\", \"#f0f0f0\"]";
    List<String> zones = colors.get("zones").list(wanted, ThemeValue::color);
    if (zones.isEmpty()) {
      throw colors.get("zones").wrong(wanted);
    }
    return new Theme.Tints(
        color("water"),
        color("water_names"),
        zones,
        color("zone_names"),
        keys.get("water").get("river_width").number(0.3, 2));
  }

  private Theme.Lines lines(ThemeValue lines) {
    Map<Mode, List<Double>> dashes = new EnumMap<>(Mode.class);
    Map<Mode, LineRule> byMode = new EnumMap<>(Mode.class);
    ThemeValue modes = keys.get("mode").table(keys.get("dashes").keys());
    for (Mode mode : Mode.values()) {
      String word = mode.name().toLowerCase(Locale.ROOT);
      dashes.put(mode, dashes(keys.get("dashes").get(word)));
      if (modes.keys().contains(word)) {
        byMode.put(mode, rule(modes.get(word)));
      }
    }
    Map<String, LineRule> byLine = new TreeMap<>();
    keys.get("line").keys().forEach(name -> byLine.put(name, rule(keys.get("line").get(name))));
    return new Theme.Lines(
        lines.get("width").number(0.3, 1.5),
        lines.get("gap").number(0, 0.6),
        lines.get("corner_radius").number(0, 2),
        lines.get("contrast").number(1, 7),
        lines.get("styles").list("a list such as [{ color = \"#000000\" }]", ThemeReader::style),
        Collections.unmodifiableMap(dashes),
        keys.get("badges").get("shape").oneOf(Theme.Badge.values()),
        Collections.unmodifiableMap(byMode),
        Collections.unmodifiableMap(byLine));
  }

  private static LineStyle style(ThemeValue style) {
    if (!style.keys().contains("color")
        || !List.of("color", "core", "dashes").containsAll(style.keys())) {
      throw style.wrong("a table with color, and if wanted core and dashes");
    }
    return new LineStyle(
        style.get("color").color(),
        Objects.requireNonNullElse(style.optional("core", ThemeReader::core), 0.0),
        Objects.requireNonNullElse(style.optional("dashes", ThemeReader::dashes), List.of()));
  }

  private static LineRule rule(ThemeValue given) {
    ThemeValue rule = given.table(List.of("width", "casing", "core", "dashes", "badge"));
    return new LineRule(
        rule.optional("width", width -> width.number(0.3, WIDEST_LINE)),
        rule.optional("casing", casing -> casing.text().isEmpty() ? "" : casing.color()),
        rule.optional("core", ThemeReader::core),
        rule.optional("dashes", ThemeReader::dashes),
        rule.optional("badge", badge -> badge.oneOf(Theme.Badge.values())));
  }

  private static double core(ThemeValue value) {
    return value.number(0, 0.9);
  }

  private static List<Double> dashes(ThemeValue value) {
    String wanted = "pairs of a dash and a gap in line widths, such as [2, 1], or [] for none";
    if (value.node().size() % 2 != 0) {
      throw value.wrong(wanted);
    }
    return value.list(wanted, length -> length.number(0.1, 20));
  }

  private PageStyle page() {
    PageStyle.Place[] places = PageStyle.Place.onThePage();
    return new PageStyle(
        keys.get("page").get("margin").number(0, 100),
        wish("title", places),
        wish("legend", places),
        wish("index", PageStyle.Place.values()),
        wish("logo", places),
        wish("notes", places));
  }

  private PageStyle.Wish wish(String piece, PageStyle.Place[] places) {
    ThemeValue table = keys.get(piece);
    return new PageStyle.Wish(table.get("place").oneOf(places), table.get("size").number(0.3, 3));
  }

  private Theme.Additions additions() {
    Map<String, Theme.OwnSymbol> symbols = new TreeMap<>();
    for (String word : keys.get("symbols").keys()) {
      ThemeValue symbol = keys.get("symbols").get(word);
      if (!Symbol.isWord(word)) {
        throw symbol.wrong("named in small letters, digits and hyphens, as park-and-ride is");
      }
      if (!symbol.table(List.of("file", "key")).keys().contains("file")) {
        throw symbol.wrong("a table such as { file = \"hospital.svg\", key = \"Hospital\" }");
      }
      symbols.put(
          word,
          new Theme.OwnSymbol(
              files.graphic(symbol.get("file")), symbol.optional("key", ThemeValue::text)));
    }
    ThemeValue logo = keys.get("logo").get("file");
    ThemeValue notes = keys.get("notes").get("text");
    return new Theme.Additions(
        logo.text().isEmpty() ? null : files.graphic(logo),
        notes.node().isTextual()
            ? notes.text().lines().toList()
            : notes.list("text in quotes, or a list of paragraphs", ThemeValue::text),
        Collections.unmodifiableMap(symbols));
  }
}
