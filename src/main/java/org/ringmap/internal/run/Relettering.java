package org.ringmap.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.RememberedMap;
import org.ringmap.internal.read.edits.Edited;

/**
 * Keeps a job's type from dwindling. Names hold to their old places, and each map starts from the
 * size of the last, so a size that one crowded week has cost would never come back by itself.
 */
final class Relettering {
  /** Names are set anew when they are under this share of their first size, and gain as much. */
  private static final double LEAST_SHARE = 0.9;

  private Relettering() {}

  /** The map with the last one's lettering, or else with the page and the type of the first. */
  static Pipeline.Sheet compose(
      Pipeline pipeline, Edited edited, Proposal proposal, StoredLayout start) {
    Pipeline keeping = pipeline.aside();
    Pipeline.Sheet kept = keeping.compose(edited, proposal, start.layout(), start.lettering());
    Lettering first = first(start);
    double keptSize = kept.stored().lettering().typeOverSheet();
    if (keptSize < LEAST_SHARE * first.typeOverSheet()) {
      Pipeline renewing = pipeline.aside();
      Lettering bare =
          new Lettering(
              first.frame(),
              first.typeSize(),
              List.of(),
              first.furniture(),
              start.lettering().backdrop());
      Pipeline.Sheet anew =
          renewing.compose(
              edited, proposal.withPlan(loosened(edited, proposal, start)), start.layout(), bare);
      if (keptSize < LEAST_SHARE * anew.stored().lettering().typeOverSheet()) {
        pipeline.findings().addAll(renewing.findings());
        pipeline
            .findings()
            .warn(
                "names-set-anew",
                String.format(
                    Locale.ROOT,
                    "In their old places the names would be only %.0f%% as large, so all were set anew.",
                    100 * keptSize / anew.stored().lettering().typeOverSheet()));
        return anew;
      }
    }
    pipeline.findings().addAll(keeping.findings());
    return kept;
  }

  /** The map on a page that is chosen anew. Its names start from their last places. */
  static Pipeline.Sheet onNewPage(
      Pipeline pipeline, Edited edited, Proposal proposal, StoredLayout start) {
    return pipeline.compose(
        edited, proposal.withPlan(loosened(edited, proposal, start)), start.layout(), null);
  }

  private static NamePlan loosened(Edited edited, Proposal proposal, StoredLayout start) {
    return Objects.requireNonNullElseGet(
            proposal.plan(), () -> NamePlan.of(start.lettering(), edited.network().stations()))
        .loosened();
  }

  private static Lettering first(StoredLayout start) {
    return start.past().memory().maps().stream()
        .map(RememberedMap::lettering)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(start.lettering());
  }
}
