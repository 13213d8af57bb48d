package org.ringmap.internal.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.export.render.Press;
import org.ringmap.internal.export.render.PressProfile;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.edits.LineEdit;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Findings;

/** What a job asks of its PDF for the press. */
final class Printing {
  private Printing() {}

  static boolean asked(Settings settings) {
    return settings.get(Keys.CMYK) != null
        || settings.get(Keys.BLEED, 0.0) > 0
        || settings.isOn(Keys.CROP_MARKS);
  }

  /** Fails for a profile that cannot be used. */
  static Press press(Settings settings, Map<String, Press.OwnInk> inks) {
    Path profile = settings.get(Keys.CMYK);
    return new Press(
        settings.get(Keys.BLEED, 0.0),
        settings.isOn(Keys.CROP_MARKS),
        profile == null ? null : PressProfile.read(profile),
        inks);
  }

  /** By the colour that each line is drawn in, so that its ticks and badges get its ink too. */
  static Map<String, Press.OwnInk> inks(
      List<LineEdit> edits, Edited edited, Composition map, Findings findings) {
    Map<String, Press.OwnInk> byLine = new TreeMap<>();
    for (LineEdit edit : edits) {
      if (!edit.cmyk().isEmpty() || edit.spot() != null) {
        Press.OwnInk ink = new Press.OwnInk(edit.cmyk(), requireNonNullElse(edit.spot(), ""));
        edited.linesOf(edit).forEach(line -> byLine.put(line, ink));
      }
    }
    Map<String, Press.OwnInk> byColor = new TreeMap<>();
    byLine.forEach(
        (line, ink) -> {
          Livery livery = map.keys().lines().get(line);
          if (livery != null
              && !ink.equals(byColor.computeIfAbsent(livery.style().color(), color -> ink))) {
            findings.warn(
                "ink-shared",
                "Line %s has the colour of a line with another cmyk or spot, and is printed as that. Give it a color of its own."
                    .formatted(livery.line().label()));
          }
        });
    return byColor;
  }
}
