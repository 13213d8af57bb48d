package org.ringmap.internal.run.job;

import static org.ringmap.internal.run.job.Value.Form.LIST;
import static org.ringmap.internal.run.job.Value.Form.PATH;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ringmap.internal.draw.Paper;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.Encoding;

/** The kinds of {@link Value} that only one key takes, and whose check needs to know of maps. */
final class MapValues {
  private MapValues() {}

  static Value<List<String>> modes() {
    List<String> names =
        Arrays.stream(Mode.values())
            .map(mode -> mode == Mode.UNKNOWN ? "all" : Modes.name(mode))
            .toList();
    return Value.list(LIST, word -> isMode(word) ? word : Value.among(word, names)).offering(names);
  }

  static Value<String> encoding() {
    return readBy(Encoding::named);
  }

  static Value<String> paper() {
    return readBy(Paper::parse)
        .offering(List.of("auto", "A4", "A3", "A2", "A1", "A0", "letter", "tabloid"));
  }

  static Value<String> area() {
    return new Value<>(PATH, List.of(), words -> checkArea(words.get(0)));
  }

  static Value<String> theme() {
    return new Value<>(PATH, Theme.BUILT_IN, words -> checkTheme(words.get(0)));
  }

  static Value<Double> bleed() {
    return Value.word(MapValues::millimetres);
  }

  /** Files, or else this word alone. */
  static Value<List<Input>> zones(String ofFeed) {
    return new Value<>(
        Value.Form.INPUTS,
        List.of(ofFeed),
        words -> {
          if (words.size() > 1 && words.contains(ofFeed)) {
            throw Failure.usage("give either feed or files of polygons, not both.");
          }
          return Value.inputs().reader().apply(words);
        });
  }

  /** A word that is kept as it is, unless the parser fails on it. */
  private static Value<String> readBy(Consumer<String> parser) {
    return Value.word(
        word -> {
          parser.accept(word);
          return word;
        });
  }

  private static boolean isMode(String word) {
    return word.matches("[0-9]{1,6}") || Modes.ofName(word) != Mode.UNKNOWN;
  }

  private static String checkArea(String word) {
    if (MapArea.isBox(word)) {
      MapArea.box(word);
    } else if (!Files.exists(Value.path(word))) {
      throw Failure.usage(
          "'" + word + "' is neither a box, as in 48.81,2.25,48.91,2.42, nor a file.");
    }
    return word;
  }

  private static String checkTheme(String word) {
    if (Theme.BUILT_IN.contains(word) || Files.isRegularFile(Value.path(word))) {
      return word;
    }
    if (word.endsWith(".toml")) {
      throw Failure.usage("there is no theme file " + word + ".");
    }
    return Value.among(word, Theme.BUILT_IN);
  }

  private static Double millimetres(String word) {
    String wanted = "a number of millimetres from 0 to 25";
    String number = word.strip().replaceFirst(" ?mm$", "");
    return Double.valueOf(Value.check(number, "(1?[0-9]|2[0-4])(\\.[0-9]+)?|25(\\.0+)?", wanted));
  }
}
