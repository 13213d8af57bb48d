package org.ringmap.internal.draw;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.page.Sheet;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * A sheet, in millimetres.
 *
 * @param turns whether it may be turned to suit the map
 */
public record Paper(String name, double width, double height, boolean turns) {
  /** The A series, the smallest first. */
  static final List<Paper> ISO =
      List.of(
          sheet("A6", 148, 105),
          sheet("A5", 210, 148),
          sheet("A4", 297, 210),
          sheet("A3", 420, 297),
          sheet("A2", 594, 420),
          sheet("A1", 841, 594),
          sheet("A0", 1189, 841),
          sheet("2A0", 1682, 1189),
          sheet("4A0", 2378, 1682));

  /** What sizes of type are judged on while the paper is still open. */
  public static final Paper USUAL = sheet("A2", 594, 420);

  private static final List<Paper> AMERICAN =
      List.of(sheet("letter", 279.4, 215.9), sheet("tabloid", 431.8, 279.4));
  private static final Pattern NAMED = Pattern.compile("(\\w+?)(?:[- ](landscape|portrait))?");
  private static final Pattern MEASURED =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?[x×] ?(\\d+(?:\\.\\d+)?) ?(?:mm)?");
  private static final double SHORTEST = 100;

  /** PDF allows 200 inches. */
  private static final double LONGEST = 5000;

  /** Reads {@code A2}, {@code A2-portrait} or {@code 600x400}. It gives null for {@code auto}. */
  public static @Nullable Paper parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    if (plain.equals("auto")) {
      return null;
    }
    Matcher measured = MEASURED.matcher(plain);
    if (measured.matches()) {
      double width = Double.parseDouble(measured.group(1));
      double height = Double.parseDouble(measured.group(2));
      if (Math.min(width, height) >= SHORTEST && Math.max(width, height) <= LONGEST) {
        return new Paper(measured.group(1) + "x" + measured.group(2), width, height, false);
      }
    }
    Matcher named = NAMED.matcher(plain);
    for (Paper paper : Stream.concat(ISO.stream(), AMERICAN.stream()).toList()) {
      if (named.matches() && paper.name.equalsIgnoreCase(named.group(1))) {
        return named.group(2) == null ? paper : paper.held(named.group(2).equals("portrait"));
      }
    }
    throw Failure.usage(
        "there is no paper \""
            + text
            + "\". Use auto, A6 to A0, 2A0, 4A0, letter or tabloid, if wanted with -portrait or"
            + " -landscape, or WIDTHxHEIGHT from 100 to 5000 mm.");
  }

  /** Such as {@code A2 landscape}, or for an unnamed size {@code 600x400}. */
  static String describe(Lettering.Frame frame) {
    return Stream.concat(ISO.stream(), AMERICAN.stream())
        .filter(paper -> paper.is(frame))
        .map(paper -> paper.name + (frame.width() < frame.height() ? " portrait" : " landscape"))
        .findFirst()
        .orElse(
            Math.round(frame.width() / Scene.POINTS_PER_MM)
                + "x"
                + Math.round(frame.height() / Scene.POINTS_PER_MM));
  }

  /** Whether a page is this paper, lying in a way that it may. */
  boolean is(Lettering.Frame frame) {
    return orientations().stream()
        .anyMatch(
            way ->
                Math.abs(way.widthPt() - frame.width()) + Math.abs(way.heightPt() - frame.height())
                    < 0.1);
  }

  /** Its long side over its short one, within the margins. */
  public double innerAspect() {
    Extent inner = new Sheet(new Lettering.Frame(widthPt(), heightPt(), 0, 0, 1)).inner(1);
    return Math.max(inner.width(), inner.height()) / Math.min(inner.width(), inner.height());
  }

  double widthPt() {
    return width * Scene.POINTS_PER_MM;
  }

  double heightPt() {
    return height * Scene.POINTS_PER_MM;
  }

  /** The ways in which it may lie. */
  List<Paper> orientations() {
    return turns ? List.of(held(false), held(true)) : List.of(this);
  }

  private Paper held(boolean portrait) {
    return new Paper(name, portrait ? height : width, portrait ? width : height, false);
  }

  private static Paper sheet(String name, double width, double height) {
    return new Paper(name, width, height, true);
  }
}
