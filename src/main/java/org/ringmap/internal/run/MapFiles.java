package org.ringmap.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.export.files.LayoutFile;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.html.WebPage;
import org.ringmap.internal.export.pictures.ChangesPicture;
import org.ringmap.internal.export.pictures.ContactSheet;
import org.ringmap.internal.export.pictures.SketchPicture;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.Png;
import org.ringmap.internal.export.report.Report;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Sketch;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.Progress;

/** Draws the files that a job asks for, in memory. */
final class MapFiles {
  /**
   * A map that is ready to be written.
   *
   * @param fresh the layouts of a fresh search, if one was made
   * @param wear the faults that following earlier maps has brought, in words
   */
  record Laid(Pipeline.Sheet sheet, List<Proposal> fresh, List<String> wear) {}

  private final Job job;
  private final Pipeline pipeline;

  /** For all but the map itself, so that the report tells of that alone. */
  private final Pipeline aside;

  private final Edited edited;

  /** What a search lays out: with editions, the union of all the job's maps. */
  private final Edited searched;

  private final List<WebPage.Sibling> siblings;

  private final Map<String, byte[]> contents = new LinkedHashMap<>();

  MapFiles(Job job, Pipeline pipeline, Edited edited) {
    this(job, pipeline, edited, edited, List.of());
  }

  MapFiles(
      Job job, Pipeline pipeline, Edited edited, Edited searched, List<WebPage.Sibling> siblings) {
    this.siblings = siblings;
    this.searched = searched;
    this.job = job;
    this.pipeline = pipeline;
    aside = new Pipeline(pipeline.stageOptions(), new Findings(), Progress.SILENT);
    this.edited = edited;
  }

  /** By the name of each file. */
  Map<String, byte[]> contents() {
    return contents;
  }

  /**
   * Lays the map out, and draws it on its page.
   *
   * @param newPaper whether to choose the page anew even for a layout that follows an earlier one
   */
  Laid lay(History history, boolean newPaper) {
    pipeline.stageOptions().finishing().begin();
    StoredLayout start = history.start();
    int wanted = job.settings().get(Keys.ALTERNATIVES, 0);
    int pick = start == null ? job.settings().get(Keys.PICK, 1) : 1;
    int count = start == null ? Math.max(pick, wanted) : 1;
    List<Proposal> proposals = pipeline.layOut(edited, count, start);
    if (proposals.size() < pick) {
      throw Failure.usage(
          "pick is %s, but this network has only %s distinct layouts. --alternatives shows them."
              .formatted(pick, proposals.size()));
    }
    Proposal chosen = proposals.get(pick - 1);
    Pipeline.Sheet sheet =
        start == null
            ? pipeline.compose(edited, chosen, null, null)
            : newPaper
                ? Relettering.onNewPage(pipeline, edited, chosen, start)
                : Relettering.compose(pipeline, edited, chosen, start);
    if (pipeline.stageOptions().finishing().startsFrom(sheet.composition(), edited.network())) {
      StoredLayout first = sheet.stored();
      sheet = aside.compose(edited, sheet.proposal(), first.layout(), first.lettering());
    }
    List<String> wear =
        start == null
            ? List.of()
            : FreshComparison.check(sheet, start, this::fresh, pipeline.findings());
    return new Laid(sheet, start == null ? proposals : List.of(), wear);
  }

  private Optional<Pipeline.Sheet> fresh() {
    pipeline.progress().stage("Comparing with a fresh layout");
    Pipeline other = new Pipeline(pipeline.stageOptions(), new Findings(), Progress.SILENT);
    try {
      return Optional.of(other.compose(edited, other.layOut(edited, 1, null).get(0), null, null));
    } catch (Failure failure) {
      // As when the job's centre has closed. That is no reason to hold back the map itself.
      Interruption.check();
      return Optional.empty();
    }
  }

  /**
   * Renders a finished map with all that goes with it, and sums it up in a line.
   *
   * @param fresh the layouts of a fresh search, if one was made
   */
  String write(
      Pipeline.Sheet sheet,
      History history,
      boolean newPaper,
      List<Proposal> fresh,
      @Nullable Changes changes) {
    int wanted = job.settings().get(Keys.ALTERNATIVES, 0);
    pipeline.progress().stage("Rendering");
    addMap("", sheet, pipeline.finish(edited, sheet), pipeline);
    addOrigins(sheet);
    add(
        ".layout.json",
        LayoutFile.toBytes(history.handedOn(sheet.stored(), edited.subjects(), newPaper)));
    add(".network.json", NetworkFile.toBytes(edited.network()));
    if (changes != null && !changes.isEmpty()) {
      addReview(changes, history.layoutBefore(), sheet.stored().layout());
    }
    if (job.settings().isOn(Keys.DEBUG)) {
      addStages(sheet.proposal().stages().get());
    }
    List<Proposal> alternatives = List.of();
    if (wanted > 0) {
      List<Proposal> unbound = fresh.isEmpty() ? aside.layOut(searched, wanted, null) : fresh;
      alternatives = unbound.subList(0, Math.min(wanted, unbound.size()));
      addAlternatives(alternatives, wanted);
    }
    add(".report.json", report(sheet, alternatives, changes).toBytes());
    return summary(sheet.composition().figures(), changes);
  }

  /** What later runs need to tell a user's work from the map under it. */
  private void addOrigins(Pipeline.Sheet sheet) {
    pipeline
        .stageOptions()
        .finishing()
        .origin()
        .ifPresent(origin -> add(Origins.IN_USE, origin.toBytes()));
    byte[] svg = contents.get(job.name() + Format.SVG.extension());
    if (svg != null) {
      contents.putAll(Origins.drafts(job, sheet.composition().scene(), edited.network(), svg));
    }
  }

  private void addMap(String infix, Pipeline.Sheet sheet, List<Picture> pages, Pipeline renderer) {
    Scene scene = sheet.composition().scene();
    for (Format format : pipeline.stageOptions().formats()) {
      add(infix + format.extension(), renderer.render(sheet, pages, format, job.name(), siblings));

      // A PDF has it as its second page.
      if (pages.size() > 1 && (format == Format.SVG || format == Format.PNG)) {
        add(
            infix + ".index" + format.extension(),
            renderer.render(pages.get(1), format, pipeline.stageOptions().dpi(scene)));
      }
    }
  }

  private void addReview(Changes changes, @Nullable Layout before, Layout after) {
    add(".changes.md", changes.markdown(job.name()).getBytes(UTF_8));
    if (before != null) {
      addPicture(".changes", ChangesPicture.of(job.name(), changes, before, after));
    }
  }

  private void addStages(List<Sketch> stages) {
    for (int i = 0; i < stages.size(); i++) {
      Sketch stage = stages.get(i);
      addPicture(".debug-" + (i + 1) + "-" + stage.name(), SketchPicture.of(stage));
    }
  }

  private void addAlternatives(List<Proposal> proposals, int wanted) {
    if (proposals.size() < wanted) {
      pipeline
          .findings()
          .warn(
              "few-alternatives",
              "The search found " + proposals.size() + " of " + wanted + " distinct layouts.");
    }
    pipeline.progress().stage("Drawing the alternatives");
    List<ContactSheet.Alternative> entries = new ArrayList<>();
    for (Proposal proposal : proposals) {
      int number = entries.size() + 1;
      Pipeline.Sheet sheet = aside.compose(searched, proposal, null, null);
      addMap(".alternative-" + number, sheet, Picture.pages(sheet.composition().scene()), aside);
      add(".alternative-" + number + ".layout.json", LayoutFile.toBytes(sheet.stored()));
      entries.add(
          new ContactSheet.Alternative(
              sheet.stored().layout(),
              Keys.PICK.option() + " " + number,
              proposal.centre(),
              proposal.quality()));
      pipeline.progress().advance(number, proposals.size());
    }
    addPicture(".alternatives", ContactSheet.of(job.name(), entries));
  }

  /** A picture to look at and not to print: an SVG, and a preview if the map has a PNG too. */
  private void addPicture(String infix, Scene scene) {
    for (Format format : List.of(Format.SVG, Format.PNG)) {
      if (format == Format.SVG || pipeline.stageOptions().formats().contains(format)) {
        add(
            infix + format.extension(),
            aside.render(Picture.of(scene), format, Png.previewDpi(scene)));
      }
    }
  }

  private Report report(
      Pipeline.Sheet sheet, List<Proposal> alternatives, @Nullable Changes changes) {
    return new Report(
        job.name(),
        Program.version(),
        job.inputs().stream().map(Input::shortName).toList(),
        edited.network(),
        sheet.proposal(),
        sheet.composition().figures(),
        alternatives,
        pipeline.findings().all(),
        pipeline.findings().doubts(),
        pipeline.findings().auditCounts(),
        changes);
  }

  private String summary(Composition.Figures page, @Nullable Changes changes) {
    Network network = edited.network();
    return String.format(
        Locale.ROOT,
        "%d stations on %d %s, %s, names at %.1f pt%s",
        network.realStations().size(),
        network.lines().size(),
        network.lines().size() == 1 ? "line" : "lines",
        page.paper(),
        page.namePt(),
        changes == null || changes.isEmpty() ? "" : "; " + changes.headline());
  }

  private void add(String suffix, byte[] content) {
    Interruption.check();
    contents.put(job.name() + suffix, content);
  }
}
