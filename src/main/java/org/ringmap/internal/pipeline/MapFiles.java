package org.ringmap.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.Composition;
import org.ringmap.internal.changes.Changes;
import org.ringmap.internal.diagnostics.Failure;
import org.ringmap.internal.files.LayoutFile;
import org.ringmap.internal.files.NetworkFile;
import org.ringmap.internal.files.StoredLayout;
import org.ringmap.internal.job.Format;
import org.ringmap.internal.job.Input;
import org.ringmap.internal.job.Job;
import org.ringmap.internal.job.Keys;
import org.ringmap.internal.layout.Proposal;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.report.Report;
import org.ringmap.internal.scene.Scene;

/** Draws the files that a job asks for, in memory. */
final class MapFiles {
  private final Job job;
  private final Pipeline pipeline;
  private final Pipeline.Reading reading;
  private final Map<String, byte[]> contents = new LinkedHashMap<>();

  MapFiles(Job job, Pipeline pipeline, Pipeline.Reading reading) {
    this.job = job;
    this.pipeline = pipeline;
    this.reading = reading;
  }

  /** By the name of each file. */
  Map<String, byte[]> contents() {
    return contents;
  }

  /** Draws them all, and sums the map up in a line. */
  String draw(History history, @Nullable Changes changes) {
    StoredLayout start = history.start();
    int wanted = job.settings().get(Keys.ALTERNATIVES, 0);
    int pick = start == null ? job.settings().get(Keys.PICK, 1) : 1;
    int count = start == null ? Math.max(pick, wanted) : 1;
    List<Proposal> proposals = pipeline.layOut(reading, count, start);
    if (proposals.size() < pick) {
      throw Failure.usage(
          "pick is %s, but this network has only %s distinct layouts. --alternatives shows them."
              .formatted(pick, proposals.size()));
    }
    Pipeline.Sheet sheet = pipeline.compose(reading, proposals.get(pick - 1), start);

    pipeline.progress().stage("Rendering");
    Scene scene = sheet.composition().scene();
    for (Format format : pipeline.brief().formats()) {
      add(format.extension(), pipeline.render(scene, format, pipeline.brief().dpi(scene)));
    }
    add(".network.json", NetworkFile.toBytes(reading.edited()));
    add(".layout.json", LayoutFile.toBytes(sheet.stored()));
    if (changes != null && !changes.isEmpty()) {
      add(".changes.md", changes.markdown(job.name()).getBytes(UTF_8));
    }
    add(".report.json", report(sheet, List.of(), changes).toBytes());
    return summary(sheet.composition().figures(), changes);
  }

  private Report report(
      Pipeline.Sheet sheet, List<Proposal> alternatives, @Nullable Changes changes) {
    return new Report(
        job.name(),
        Program.version(),
        job.inputs().stream().map(Input::shortName).toList(),
        reading.edited(),
        sheet.proposal(),
        sheet.composition().figures(),
        alternatives,
        pipeline.findings().all(),
        changes);
  }

  private String summary(Composition.Figures page, @Nullable Changes changes) {
    Network network = reading.edited();
    return String.format(
        Locale.ROOT,
        "%d stations on %d %s, %s, names at %.1f pt%s",
        network.stations().size(),
        network.lines().size(),
        network.lines().size() == 1 ? "line" : "lines",
        page.paper(),
        page.namePt(),
        changes == null || changes.isEmpty() ? "" : "; " + changes.headline());
  }

  private void add(String suffix, byte[] content) {
    contents.put(job.name() + suffix, content);
  }
}
