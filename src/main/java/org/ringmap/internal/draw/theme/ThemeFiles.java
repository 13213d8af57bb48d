package org.ringmap.internal.draw.theme;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.scene.Graphic;
import org.ringmap.internal.support.type.FontChoice;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Typeface;

/**
 * Reads the fonts and pictures that a theme names.
 *
 * @param checksum is given the content of each
 */
record ThemeFiles(Path folder, Checksum checksum) {
  @Nullable Path existing(String path) {
    try {
      Path file = folder.resolve(path);
      return Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  Typeface typeface(ThemeValue font) {
    FontFile regular = font(font.get("regular"), FontFile.REGULAR);
    // A collection or a variable font may have its own bold.
    FontFile bold =
        font(font.get(font.get("bold").text().isEmpty() ? "regular" : "bold"), FontFile.BOLD);
    if (regular != null && bold != null && Arrays.equals(regular.bytes(), bold.bytes())) {
      bold = null;
    }
    String family = font.get("family").text();
    if (family.isBlank()) {
      throw font.get("family").wrong("the name of a font");
    }
    boolean usualFamily = family.equals(Typeface.STANDARD.family(List.of(), false));
    if (usualFamily && regular == null && bold == null) {
      return Typeface.STANDARD;
    }
    // Names are measured in the theme's fonts, so the SVG must not ask for another.
    return new Typeface(usualFamily ? "" : family, regular, bold);
  }

  /** The path may end in {@code #NAME}, to choose from a collection. */
  private @Nullable FontFile font(ThemeValue value, int weight) {
    String path = value.text();
    if (path.isEmpty()) {
      return null;
    }
    int mark = existing(path) == null ? path.lastIndexOf('#') : -1;
    byte[] bytes = read(value, mark < 0 ? path : path.substring(0, mark), "a font file");
    try {
      return FontChoice.of(bytes, mark < 0 ? "" : path.substring(mark + 1), weight);
    } catch (IOException | RuntimeException e) {
      String cause = e instanceof IOException ? e.getMessage() : "it is damaged";
      throw value.wrong("a TrueType or OpenType font (.ttf, .otf or .ttc), but " + cause);
    }
  }

  Graphic graphic(ThemeValue value) {
    byte[] bytes = read(value, value.text(), "a picture");
    try {
      return GraphicReader.read(bytes, value.text());
    } catch (IOException e) {
      throw value.wrong(
          "a picture (.svg, .png or .jpg) that is whole in itself, but " + e.getMessage());
    }
  }

  private byte[] read(ThemeValue value, String path, String kind) {
    Path file = existing(path);
    if (file == null) {
      throw value.wrong("the path of " + kind + " that exists, from the theme's folder");
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      checksum.update(bytes);
      return bytes;
    } catch (IOException e) {
      throw value.wrong(kind + " that can be read");
    }
  }
}
