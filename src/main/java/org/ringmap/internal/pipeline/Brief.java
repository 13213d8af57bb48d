package org.ringmap.internal.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.MapStyle;
import org.ringmap.internal.cartography.Paper;
import org.ringmap.internal.edits.Edits;
import org.ringmap.internal.files.StoredLayout;
import org.ringmap.internal.input.common.ReadOptions;
import org.ringmap.internal.job.Format;
import org.ringmap.internal.job.Job;
import org.ringmap.internal.job.Keys;
import org.ringmap.internal.job.Settings;
import org.ringmap.internal.layout.LayoutOptions;
import org.ringmap.internal.render.Png;
import org.ringmap.internal.scene.Scene;
import org.ringmap.internal.theme.Theme;

/** What a job asks of each stage, in that stage's terms and with the defaults filled in. */
record Brief(Settings settings, Edits edits, Theme theme) {
  static Brief of(Job job) {
    String theme = job.settings().get(Keys.THEME);
    return new Brief(
        job.settings(), job.edits(), theme == null ? Theme.classic() : Theme.load(theme));
  }

  ReadOptions readOptions() {
    return settings.readOptions();
  }

  LayoutOptions layoutOptions(int count, @Nullable StoredLayout previous) {
    return new LayoutOptions(
        settings.get(Keys.CENTER),
        settings.get(Keys.RINGS),
        settings.get(Keys.EFFORT, LayoutOptions.DEFAULT.effort()),
        settings.get(Keys.GEOGRAPHY, LayoutOptions.DEFAULT.geography()),
        count,
        previous == null ? null : new LayoutOptions.Earlier(previous.layout(), previous.network()));
  }

  MapStyle style(Pipeline.Reading reading, @Nullable StoredLayout previous) {
    List<String> credits = reading.edited().credits();
    return new MapStyle(
        theme,
        Paper.parse(settings.get(Keys.PAPER, "auto")),
        settings.get(Keys.TITLE, ""),
        settings.get(Keys.CREDIT, credits.isEmpty() ? "" : "Data: " + String.join(", ", credits)),
        edits.nameChoices(reading.given()),
        previous == null ? null : previous.lettering());
  }

  List<Format> formats() {
    return settings.get(Keys.FORMAT, List.of(Format.SVG, Format.PNG));
  }

  double dpi(Scene scene) {
    Integer dpi = settings.get(Keys.DPI);
    return dpi == null ? Png.previewDpi(scene) : dpi;
  }
}
