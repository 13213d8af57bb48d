package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Cartographer;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.html.WebPage;
import org.ringmap.internal.export.render.Pdf;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.Png;
import org.ringmap.internal.export.render.Press;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.layout.search.LayoutOptions;
import org.ringmap.internal.layout.search.LayoutSearch;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.search.Redrawing;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.common.NotStepFree;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.frame.Framing;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The stages from a feed to a picture, in order: {@code read}, {@code layout}, {@code draw} and
 * {@code export}. Each gives an immutable result to the next, and none writes a file. {@link
 * JobRunner} decides which of them a run needs, and publishes what they make.
 */
record Pipeline(StageOptions stageOptions, Findings findings, Progress progress) {
  /** A finished map, with what it was made from. */
  record Sheet(
      Proposal proposal,
      StoredLayout stored,
      Composition composition,
      Steered steered,
      Map<String, Press.OwnInk> inks) {}

  /** A map that can be judged by its names before it is painted. */
  record Proof(Proposal proposal, Steered steered, Cartographer.Proof page) {}

  /** The same stages, with findings of their own: for a try that may be dropped. */
  Pipeline aside() {
    return new Pipeline(stageOptions, new Findings(), progress);
  }

  /** The same stages, with this water and these zones behind each map. */
  Pipeline with(Geography geography) {
    return new Pipeline(stageOptions.with(geography), findings, progress);
  }

  /** Reads the inputs into one network. */
  Network readInputs(Job job, List<Path> inputs) {
    Network given =
        Inputs.read(
            inputs, stageOptions.readOptions(), () -> History.keptNetwork(job), findings, progress);
    stageOptions.readOptions().signage().check(given, findings);
    return given;
  }

  /**
   * Applies the job's edits to the network that was read, and cuts it to the job's area.
   *
   * @param subjects what the ids in the edits stood for at the last run
   */
  Edited edit(Network given, List<EditSubject> subjects) {
    return framed(stageOptions.edits().apply(given, subjects, findings));
  }

  Edited framed(Edited given) {
    boolean exceptions = stageOptions.settings().isOn(Keys.NOT_STEP_FREE);
    Edited edited = exceptions ? given.on(NotStepFree.mark(given.network())) : given;
    MapArea area = stageOptions.area(findings);
    return area == null
        ? edited
        : edited.cutTo(
            Framing.cut(edited.network(), area, stageOptions.words().towards(), findings));
  }

  /**
   * Finds the best layouts. Each candidate gets a plane graph ({@code planarize}), a middle ({@code
   * centre}), directions for its edges ({@code shape}), the validity test and the rectangulation
   * ({@code orthoradial}), and radii and angles ({@code spacing}).
   */
  List<Proposal> layOut(Edited edited, int count, @Nullable StoredLayout previous) {
    LayoutOptions options = stageOptions.layoutOptions(edited, count, previous, findings);
    return LayoutSearch.propose(edited.network(), options, findings, progress);
  }

  /**
   * Steers a layout by the job's wishes, orders the lines of each bundle, and draws them with their
   * names on a page.
   */
  Sheet compose(
      Edited edited,
      Proposal proposal,
      @Nullable Layout lastLayout,
      @Nullable Lettering lastLettering) {
    return paint(edited, prove(edited, proposal, lastLayout, lastLettering));
  }

  /** The first half of {@link #compose}. */
  Proof prove(
      Edited edited,
      Proposal proposal,
      @Nullable Layout lastLayout,
      @Nullable Lettering lastLettering) {
    progress.stage("Ordering the lines");
    Steered steered = Steered.of(stageOptions, edited, proposal.layout(), lastLayout, findings);
    Layout layout = steered.layout();
    progress.stage("Placing the names");
    return new Proof(
        steered.moved() ? Redrawing.measured(proposal, layout, edited.network()) : proposal,
        steered,
        Cartographer.prove(layout, proposal.plan(), stageOptions.style(edited, lastLettering)));
  }

  Sheet paint(Edited edited, Proof proof) {
    Composition composition = proof.page().paint(findings);
    return new Sheet(
        proof.proposal(),
        new StoredLayout(proof.steered().layout(), edited.network(), composition.lettering()),
        composition,
        proof.steered(),
        Printing.inks(stageOptions.edits().lines(), edited, composition, findings));
  }

  /** A map's first page, with the user's finishing work on it. */
  Picture finish(Sheet sheet) {
    return stageOptions.finishing().onto(sheet.composition(), sheet.stored().network(), findings);
  }

  /**
   * Renders a map with this first page. A web page without a title has the name as its heading, and
   * links to its siblings.
   */
  byte[] render(
      Sheet sheet, Picture front, Format format, String name, List<WebPage.Sibling> siblings) {
    Scene scene = sheet.composition().scene();
    if (format == Format.PDF) {
      Scene overleaf = scene.overleaf();
      return Pdf.write(
          overleaf == null ? List.of(front) : List.of(front, Picture.of(overleaf)),
          Printing.press(stageOptions.settings(), sheet.inks()),
          stageOptions.settings().isOn(Keys.OUTLINES),
          findings);
    }
    return format == Format.HTML
        ? WebPage.write(sheet.composition(), front, sheet.stored().network(), name, siblings)
        : render(front, format, stageOptions.dpi(scene));
  }

  /** Renders any page as a picture. */
  byte[] render(Picture page, Format format, double dpi) {
    boolean outlines = stageOptions.settings().isOn(Keys.OUTLINES);
    return switch (format) {
      case SVG -> outlines ? Svg.outlined(page, findings) : Svg.bytes(page.svg());
      case PNG -> Png.write(page, dpi, findings);
      case PDF, HTML -> throw new IllegalArgumentException("only a map makes a PDF or a web page");
    };
  }
}
