package org.ringmap.internal.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.Cartographer;
import org.ringmap.internal.cartography.Composition;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.diagnostics.Progress;
import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.drawing.Lettering;
import org.ringmap.internal.edits.Edited;
import org.ringmap.internal.files.StoredLayout;
import org.ringmap.internal.input.Inputs;
import org.ringmap.internal.job.Format;
import org.ringmap.internal.layout.LayoutOptions;
import org.ringmap.internal.layout.LayoutSearch;
import org.ringmap.internal.layout.Proposal;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.ordering.LineOrdering;
import org.ringmap.internal.render.Pdf;
import org.ringmap.internal.render.Png;
import org.ringmap.internal.render.Svg;
import org.ringmap.internal.scene.Scene;

/** The stages from a feed to a picture, in order. Each gives an immutable result to the next. */
record Pipeline(Brief brief, Findings findings, Progress progress) {
  /** A finished map, with what it was made from. */
  record Sheet(Proposal proposal, StoredLayout stored, Composition composition) {}

  /** Stage 1: reads the inputs into one network, and applies the cartographer's edits. */
  Edited read(List<Path> inputs) {
    Network given = Inputs.read(inputs, brief.readOptions(), findings, progress);
    return brief.edits().apply(given, findings);
  }

  /**
   * Stages 2 to 7, on many candidates: a plane graph ({@code topology}), its middle ({@code
   * centre}), directions for its edges ({@code shape}), the validity test and the rectangulation
   * ({@code orthoradial}), and radii and angles ({@code metrics}).
   */
  List<Proposal> layOut(Edited edited, int count, @Nullable StoredLayout previous) {
    LayoutOptions options = brief.layoutOptions(edited, count, previous, findings);
    return LayoutSearch.propose(edited.network(), options, findings, progress);
  }

  /** Stage 8: orders the lines of each bundle, and draws them with their names on a page. */
  Sheet compose(
      Edited edited,
      Proposal proposal,
      @Nullable Layout lastLayout,
      @Nullable Lettering lastLettering) {
    progress.stage("Ordering the lines");
    Layout layout = LineOrdering.order(proposal.layout(), lastLayout);
    progress.stage("Placing the names");
    Composition composition =
        Cartographer.compose(layout, brief.style(edited, lastLettering), findings);
    return new Sheet(
        proposal, new StoredLayout(layout, edited.network(), composition.lettering()), composition);
  }

  /** Stage 9: renders a page. */
  byte[] render(Scene scene, Format format, double dpi) {
    return switch (format) {
      case SVG -> Svg.write(scene);
      case PDF -> Pdf.write(scene, findings);
      case PNG -> Png.write(scene, dpi, findings);
    };
  }
}
