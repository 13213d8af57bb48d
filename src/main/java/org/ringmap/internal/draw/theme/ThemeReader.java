package org.ringmap.internal.draw.theme;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.HexColor;
import org.ringmap.internal.support.text.TomlText;
import org.ringmap.internal.support.type.FontChoice;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Typeface;

/** Checks the values of a theme's keys. */
final class ThemeReader {
  private static final List<String> STYLE_KEYS = List.of("color", "core", "dashes");

  private final JsonNode keys;
  private final String source;
  private final Path folder;
  private final CRC32 checksum = new CRC32();

  private ThemeReader(JsonNode keys, String source, Path folder) {
    this.keys = keys;
    this.source = source;
    this.folder = folder;
  }

  static Theme read(String nameOrPath, Path folder) {
    if (Theme.BUILT_IN.contains(nameOrPath)) {
      return new ThemeReader(ThemeKeys.builtIn(nameOrPath), nameOrPath, folder).theme();
    }
    Path file = existing(folder, nameOrPath);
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

  private static @Nullable Path existing(Path folder, String path) {
    try {
      Path file = folder.resolve(path);
      return Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private Theme theme() {
    checksum.update(keys.toString().getBytes(StandardCharsets.UTF_8));
    Typeface typeface = typeface();
    return new Theme(
        new Theme.Colors(
            color("colors.background"),
            color("colors.guides"),
            color("colors.names"),
            color("colors.title"),
            color("colors.notes"),
            color("colors.marker"),
            color("colors.marker_outline")),
        typeface,
        lines(),
        new Theme.Markers(stop(), number("markers.size", 0.7, 1.5)),
        new Theme.Show(
            flag("show.guides"), flag("show.badges"), flag("show.arrows"), flag("show.bridges")),
        new Theme.Furniture(
            color("colors.symbols"),
            color("colors.step_free"),
            color("colors.second_names"),
            color("colors.grid"),
            color("colors.references"),
            flag("show.key")),
        tints(),
        Long.toHexString(checksum.getValue()));
  }

  private Theme.Tints tints() {
    if (!at("colors.zones").isArray() || at("colors.zones").isEmpty()) {
      throw wrong("colors.zones", "a list of colours such as [\"#ffffff\", \"#f0f0f0\"]");
    }
    return new Theme.Tints(
        color("colors.water"),
        color("colors.water_names"),
        IntStream.range(0, at("colors.zones").size())
            .mapToObj(i -> color("colors.zones." + i))
            .toList(),
        color("colors.zone_names"),
        number("water.river_width", 0.3, 2));
  }

  private Typeface typeface() {
    FontFile regular = font("font.regular", FontFile.REGULAR);
    // A collection or a variable font may have its own bold.
    FontFile bold = font(text("font.bold").isEmpty() ? "font.regular" : "font.bold", FontFile.BOLD);
    if (regular != null && bold != null && Arrays.equals(regular.bytes(), bold.bytes())) {
      bold = null;
    }
    String family = text("font.family");
    if (family.isBlank()) {
      throw wrong("font.family", "the name of a font");
    }
    // Names are measured in the theme's font, so the SVG must not ask for another.
    boolean ofFiles = regular != null && family.equals(Typeface.STANDARD.family(List.of(), false));
    return new Typeface(ofFiles ? "" : family, regular, bold);
  }

  /** The path may end in {@code #NAME}, to choose from a collection. */
  private @Nullable FontFile font(String key, int weight) {
    String path = text(key);
    if (path.isEmpty()) {
      return null;
    }
    int mark = existing(folder, path) == null ? path.lastIndexOf('#') : -1;
    Path file = existing(folder, mark < 0 ? path : path.substring(0, mark));
    if (file == null) {
      throw wrong(key, "the path of a font file that exists, from the theme's folder");
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      checksum.update(bytes);
      return FontChoice.of(bytes, mark < 0 ? "" : path.substring(mark + 1), weight);
    } catch (IOException | RuntimeException e) {
      String cause = e instanceof IOException ? e.getMessage() : "it is damaged";
      throw wrong(key, "a TrueType or OpenType font (.ttf, .otf or .ttc), but " + cause);
    }
  }

  private Theme.Lines lines() {
    Map<Mode, List<Double>> dashes = new EnumMap<>(Mode.class);
    for (Mode mode : Mode.values()) {
      dashes.put(mode, dashes("dashes." + mode.name().toLowerCase(Locale.ROOT)));
    }
    if (!at("lines.styles").isArray()) {
      throw wrong("lines.styles", "a list such as [{ color = \"#000000\" }]");
    }
    return new Theme.Lines(
        number("lines.width", 0.3, 1.5),
        number("lines.gap", 0, 0.6),
        number("lines.corner_radius", 0, 2),
        number("lines.contrast", 1, 7),
        IntStream.range(0, at("lines.styles").size())
            .mapToObj(i -> style("lines.styles." + i))
            .toList(),
        Collections.unmodifiableMap(dashes));
  }

  private LineStyle style(String key) {
    JsonNode style = at(key);
    if (!style.has("color")
        || !style.properties().stream().allMatch(entry -> STYLE_KEYS.contains(entry.getKey()))) {
      throw wrong(key, "a table with color, and if wanted core and dashes");
    }
    return new LineStyle(
        color(key + ".color"),
        style.has("core") ? number(key + ".core", 0, 0.9) : 0,
        style.has("dashes") ? dashes(key + ".dashes") : List.of());
  }

  private List<Double> dashes(String key) {
    if (!at(key).isArray() || at(key).size() % 2 != 0) {
      throw wrong(key, "pairs of a dash and a gap in line widths, such as [2, 1], or [] for none");
    }
    return IntStream.range(0, at(key).size())
        .mapToObj(i -> number(key + "." + i, 0.1, 20))
        .toList();
  }

  private Theme.Stop stop() {
    return switch (TomlText.keyword(text("markers.stop"))) {
      case "tick" -> Theme.Stop.TICK;
      case "dot" -> Theme.Stop.DOT;
      default -> throw wrong("markers.stop", "\"tick\" or \"dot\"");
    };
  }

  private String color(String key) {
    String color = HexColor.parse(text(key));
    if (color.isEmpty()) {
      throw wrong(key, "a colour such as \"#1c2430\"");
    }
    return color;
  }

  private double number(String key, double least, double most) {
    String word = TomlText.keyword(at(key).asText());
    double value =
        at(key).isNumber()
            ? at(key).doubleValue()
            : word.matches("\\d*\\.?\\d+") ? Double.parseDouble(word) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw wrong(key, "a number from " + least + " to " + most);
    }
    return value;
  }

  private boolean flag(String key) {
    String word = TomlText.keyword(at(key).asText());
    if (!word.matches("true|false")) {
      throw wrong(key, "true or false");
    }
    return word.equals("true");
  }

  private String text(String key) {
    if (!at(key).isTextual()) {
      throw wrong(key, "text in quotes");
    }
    return at(key).textValue();
  }

  private JsonNode at(String key) {
    return keys.at("/" + key.replace('.', '/'));
  }

  private Failure wrong(String key, String wanted) {
    return Failure.usage(source + ": " + key + " is " + at(key) + ". It must be " + wanted + ".");
  }
}
