package org.ringmap.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Cartographer;
import org.ringmap.internal.draw.MapStyle;
import org.ringmap.internal.draw.Paper;
import org.ringmap.internal.draw.ordering.LineOrdering;
import org.ringmap.internal.draw.page.FurnitureOptions;
import org.ringmap.internal.draw.page.Words;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.render.Png;
import org.ringmap.internal.layout.search.LayoutOptions;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.read.backdrop.GeographyReader;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * What a job asks of each stage, in that stage's terms and with the defaults filled in.
 *
 * @param standing whether the job has a file, and so must outlive changes to its feed
 * @param pageHeld whether the map must lie on its page just as the last one did, as editions must
 */
record StageOptions(
    Settings settings,
    Edits edits,
    Theme theme,
    boolean standing,
    Geography geography,
    Finishing finishing,
    boolean pageHeld) {
  static StageOptions of(Job job) {
    Theme theme = Theme.load(job.settings().get(Keys.THEME, Theme.BUILT_IN.get(0)));

    // A profile that cannot be used should stop the run before the search does its work.
    Printing.press(job.settings(), Map.of());
    return new StageOptions(
        job.runSettings(),
        job.edits(),
        theme,
        job.file() != null,
        Geography.NONE,
        Finishing.of(job, theme.typeface()),
        !job.editions().isEmpty());
  }

  StageOptions with(Finishing other) {
    return new StageOptions(settings, edits, theme, standing, geography, other, pageHeld);
  }

  StageOptions with(Geography other) {
    return new StageOptions(settings, edits, theme, standing, other, finishing, pageHeld);
  }

  /** Null if it is to be chosen. */
  @Nullable Paper paper() {
    return Paper.parse(settings.get(Keys.PAPER, "auto"));
  }

  ReadOptions readOptions() {
    return edits.addedTo(settings.readOptions());
  }

  /** Null for the whole network. */
  @Nullable MapArea area(Findings findings) {
    String area = settings.get(Keys.AREA);
    return area == null ? null : MapArea.of(area, readOptions(), findings);
  }

  LayoutOptions layoutOptions(
      Edited edited, int count, @Nullable StoredLayout previous, Findings findings) {
    return new LayoutOptions(
        centre(edited, previous != null, findings),
        rings(edited),
        settings.get(Keys.EFFORT, LayoutOptions.DEFAULT.effort()),
        settings.get(Keys.GEOGRAPHY, LayoutOptions.DEFAULT.geography()),
        count,
        previous == null
            ? null
            : new LayoutOptions.Earlier(
                previous.layout(), previous.network(), previous.lettering()),
        page(edited));
  }

  private LayoutOptions.Page page(Edited edited) {
    Paper paper = paper();
    // Finalists are judged in the plain style, so that no theme or title changes a layout.
    MapStyle plain =
        new MapStyle(
                Theme.classic(),
                paper == null ? Paper.USUAL : paper,
                "",
                "",
                edited.nameChoices(),
                null)
            .with(edited.network().remarks());
    return new LayoutOptions.Page(
        paper == null ? LayoutOptions.Page.USUAL.aspect() : paper.innerAspect(),
        (paper == null || paper.turns()) ? null : paper.width() >= paper.height(),
        edited.nameChoices(),
        GeographyReader.behind(edited.network(), geography),
        (layout, plan) ->
            Cartographer.prove(LineOrdering.order(layout, null, List.of()).layout(), plan, plain)
                .lettering());
  }

  /** Found as the subject of an edit is. If it is gone, a job keeps the centre that its map has. */
  @Nullable String centre(Edited edited, boolean hasLayout, Findings findings) {
    String wanted = settings.get(Keys.CENTER);
    if (wanted == null || wanted.matches("[-+.\\d\\s]+,[-+.\\d\\s]+")) {
      return wanted;
    }
    List<String> found = edited.stationsCalled(wanted);
    if (found.isEmpty() && standing && hasLayout) {
      findings.warn(
          "edit-unmatched",
          "The center \"" + wanted + "\" is no station now, so the last map's centre is kept.");
      return null;
    }
    return found.size() == 1 ? found.get(0) : wanted;
  }

  /** A name that fits no line is left in, for the layout to warn of. */
  @Nullable List<String> rings(Edited edited) {
    List<String> wanted = settings.get(Keys.RINGS);
    if (wanted == null) {
      return null;
    }
    Set<String> rings = new LinkedHashSet<>();
    for (String name : wanted) {
      // The lines of one circle may be written as 2+6.
      for (String part :
          edited.linesCalled(name).isEmpty()
              ? name.split("\\s*\\+\\s*", -1)
              : new String[] {name}) {
        List<String> found = edited.linesCalled(part);
        rings.addAll(found.isEmpty() ? List.of(part) : found);
      }
    }
    return List.copyOf(rings);
  }

  MapStyle style(Edited edited, @Nullable Lettering previous) {
    return style(edited, previous, keepClear(edited));
  }

  KeepClear keepClear(Edited edited) {
    return finishing.room(stored -> redrawn(edited, stored));
  }

  /** An earlier map, as nearly as the present job can draw it again. */
  private Scene redrawn(Edited edited, StoredLayout stored) {
    MapStyle style = style(edited, stored.lettering(), KeepClear.NOTHING);
    return Cartographer.compose(
            stored.layout(), style.with(stored.network().remarks()), new Findings())
        .scene();
  }

  private MapStyle style(Edited edited, @Nullable Lettering previous, KeepClear keepClear) {
    List<String> credits =
        Stream.concat(edited.network().credits().stream(), geography.credits().stream())
            .distinct()
            .toList();
    return new MapStyle(
        theme.suited(
            settings.get(Keys.LANGUAGE, edited.language()),
            settings.get(Keys.NOTES, theme.additions().notes())),
        paper(),
        settings.get(Keys.TITLE, ""),
        settings.get(Keys.CREDIT, credits.isEmpty() ? "" : "Data: " + String.join(", ", credits)),
        edited.nameChoices(),
        previous,
        new FurnitureOptions(
            words(),
            settings.isOn(Keys.LEGEND_HEADINGS),
            edited.headings(),
            settings.isOn(Keys.INDEX),
            settings.get(Keys.LANGUAGE),
            keepClear),
        GeographyReader.behind(edited.network(), geography),
        edited.network().remarks(),
        pageHeld);
  }

  Words words() {
    return new Words(settings.get(Keys.WORDS, List.of()));
  }

  List<Format> formats() {
    return settings.get(
        Keys.FORMAT,
        Printing.asked(settings)
            ? List.of(Format.SVG, Format.PDF, Format.PNG)
            : List.of(Format.SVG, Format.PNG));
  }

  double dpi(Scene scene) {
    Integer dpi = settings.get(Keys.DPI);
    return dpi == null ? Png.previewDpi(scene) : dpi;
  }
}
