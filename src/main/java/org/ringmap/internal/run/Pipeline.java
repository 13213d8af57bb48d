package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.search.LayoutOptions;
import org.ringmap.internal.layout.search.LayoutSearch;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.backdrop.River;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.PlannedRiver;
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
    Edited edited = framed(stageOptions.edits().apply(given, subjects, findings));
    // Only a name that is looked up is followed through renamings, and not every map is laid out.
    stageOptions.centre(edited, false, findings);
    return edited;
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
   * Finds the best layouts, afresh or as a revision of the previous one. Each candidate gets a
   * plane graph ({@code planarize}), a middle ({@code centre}), directions for its edges ({@code
   * shape}), the validity test and the rectangulation ({@code orthoradial}), and radii and angles
   * with room for its names ({@code spacing}). The search calls back into {@code draw}, to judge
   * its finalists by their pages.
   */
  List<Proposal> layOut(Edited edited, int count, @Nullable StoredLayout previous) {
    LayoutOptions options = stageOptions.layoutOptions(edited, count, previous, findings);
    return LayoutSearch.propose(edited.network(), options, findings, progress);
  }

  /**
   * Steers a layout by the job's wishes, orders the lines of each bundle, and draws them with their
   * names on a page.
   *
   * @param lastLayout null for a fresh map
   * @param lastLettering null to choose the page, the type and the places of the names anew
   */
  Sheet compose(
      Edited edited,
      Proposal proposal,
      @Nullable Layout lastLayout,
      @Nullable Lettering lastLettering) {
    progress.stage("Ordering the lines");
    Proposal lettered =
        proposal.plan() != null || lastLettering == null
            ? proposal
            : proposal.withPlan(NamePlan.of(lastLettering, edited.network().stations()));
    Steered steered =
        Steered.of(
            stageOptions,
            edited,
            lastLayout == null ? roundWishes(edited, lettered) : lettered,
            lastLayout,
            findings);
    progress.stage("Placing the names");
    Composition composition =
        Cartographer.prove(
                steered.layout(),
                steered.proposal().plan(),
                stageOptions.style(edited, lastLettering))
            .paint(findings);
    // From here on the page knows best where the names stand.
    return new Sheet(
        steered.proposal().withPlan(null),
        new StoredLayout(steered.layout(), edited.network(), composition.lettering()),
        composition,
        steered,
        Printing.inks(stageOptions.edits().lines(), edited, composition, findings));
  }

  /** A fresh map has no places to keep, so the search goes on with all free but the wishes. */
  private Proposal roundWishes(Edited edited, Proposal fresh) {
    if (stageOptions.edits().track().isEmpty() && stageOptions.edits().places().isEmpty()) {
      return fresh;
    }
    Steered steered = Steered.of(stageOptions, edited, fresh, null, new Findings());
    return steered.moved()
        ? steered
            .improved(steered.proposal().plan(), stageOptions, edited, progress)
            .orElse(steered.proposal())
        : fresh;
  }

  /** A better map from more search, with all that the job decides kept and no smaller names. */
  Optional<Sheet> improve(Edited edited, Sheet given) {
    Lettering last = given.stored().lettering();
    double width =
        stageOptions.geography().rivers().stream().mapToDouble(River::width).max().orElse(0);
    NamePlan names =
        NamePlan.of(last, edited.network().stations())
            .with(
                last.backdrop().paths(Backdrop.Kind.RIVER).stream()
                    .map(path -> new PlannedRiver(path, width))
                    .toList());
    return given
        .steered()
        .improved(names, stageOptions, edited, progress)
        .map(better -> compose(edited, better, given.stored().layout(), null))
        .filter(
            sheet ->
                sheet.composition().figures().namePtOnA2()
                    >= given.composition().figures().namePtOnA2());
  }

  /** A map's pages, with the user's finishing work on them. */
  List<Picture> finish(Edited edited, Sheet sheet) {
    stageOptions.keepClear(edited);
    return stageOptions.finishing().onto(sheet.composition(), sheet.stored().network(), findings);
  }

  /**
   * Renders a map from its pages. A web page without a title has the name as its heading, and links
   * to its siblings.
   */
  byte[] render(
      Sheet sheet,
      List<Picture> pages,
      Format format,
      String name,
      List<WebPage.Sibling> siblings) {
    Scene scene = sheet.composition().scene();
    if (format == Format.PDF) {

      return Pdf.write(
          pages,
          Printing.press(stageOptions.settings(), sheet.inks()),
          stageOptions.settings().isOn(Keys.OUTLINES),
          findings);
    }
    return format == Format.HTML
        ? WebPage.write(sheet.composition(), pages.get(0), sheet.stored().network(), name, siblings)
        : render(pages.get(0), format, stageOptions.dpi(scene));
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
