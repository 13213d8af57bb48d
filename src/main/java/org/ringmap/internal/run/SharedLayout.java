package org.ringmap.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The one layout from which a job's editions are cut, with no search of their own.
 *
 * <p>A fresh one is searched for the union of all the job's maps. From then on the job's own map
 * leads: the shared layout is fitted round it, so that no edition can move an approved station.
 *
 * @param stored of the union, with the lettering that the editions start from
 */
record SharedLayout(StoredLayout stored) {
  /** A station that is nearer than this to where another map has it, in spacings, is in place. */
  private static final double IN_PLACE = 0.02;

  private static final int MOST_NAMED = 5;

  /** A fresh layout of the union, on its page and over the water of the job's own map. */
  static MapFiles.Laid search(Editions editions, Edited own, Pipeline pipeline) {
    Job job = editions.sharedJob();
    Pipeline searching =
        new Pipeline(StageOptions.of(job).with(Finishing.NONE), new Findings(), pipeline.progress())
            .with(pipeline.stageOptions().geography());
    MapFiles.Laid laid =
        new MapFiles(job, searching, editions.union(own)).lay(History.after(null), false);
    tellOfLayout(searching.findings(), pipeline.findings());
    return laid;
  }

  /** The layout of the union that has every station where the job's finished map has it. */
  static SharedLayout round(
      StoredLayout own,
      Edited union,
      Job sharedJob,
      @Nullable StoredLayout last,
      Findings findings) {
    Pipeline pipeline =
        new Pipeline(
            StageOptions.of(sharedJob).with(Finishing.NONE), new Findings(), Progress.SILENT);
    StoredLayout start = last != null && displaced(own, last).isEmpty() ? last : own;
    StoredLayout shared = follow(pipeline, union, start, own.lettering()).stored();
    if (!start.equals(own) && !displaced(own, shared).isEmpty()) {
      return round(own, union, sharedJob, null, findings);
    }
    tellOfLayout(pipeline.findings(), findings);
    return new SharedLayout(new StoredLayout(shared.layout(), shared.network(), own.lettering()));
  }

  /** Passes on any new warnings about wishes and rings. Those about names are each map's own. */
  private static void tellOfLayout(Findings shared, Findings findings) {
    List<String> told = findings.all().stream().flatMap(each -> each.details().stream()).toList();
    for (Finding finding : shared.all()) {
      finding.details().stream()
          .filter(detail -> finding.code().matches("(wish|edit|ring)-.*") && !told.contains(detail))
          .forEach(detail -> findings.warn(finding.code(), detail));
    }
  }

  /** The job's own map, cut from a fresh layout of the union. */
  Pipeline.Sheet cut(Job job, Pipeline pipeline, Edited edited) {
    Job bare = job.withoutLayoutKeys();
    Pipeline cutting =
        new Pipeline(
                StageOptions.of(bare).with(pipeline.stageOptions().finishing()),
                pipeline.findings(),
                pipeline.progress())
            .with(pipeline.stageOptions().geography());
    Proposal proposal = cutting.layOut(edited, 1, stored).get(0);
    return cutting.compose(edited, proposal, stored.layout(), stored.lettering());
  }

  /** An edition's map. It is on the page of the job's own, unless it has asked for another. */
  Pipeline.Sheet cut(Editions.Member member, Job job, StoredLayout own) {
    Lettering last = member.last() == null ? null : member.last().lettering();
    boolean ownPage = member.edition().hasOwnPage(job);
    Lettering lettering;
    if (ownPage) {
      boolean unmoved = member.last() != null && displaced(member.last(), stored).isEmpty();
      lettering =
          unmoved && last != null && !last.frame().equals(own.lettering().frame()) ? last : null;
    } else {
      lettering =
          last != null && last.frame().equals(own.lettering().frame()) ? last : stored.lettering();
    }
    Pipeline.Sheet sheet = follow(member.pipeline(), member.edited(), stored, lettering);
    Findings findings = member.pipeline().findings();
    List<String> moved = displaced(sheet.stored(), own);
    if (!moved.isEmpty()) {
      findings.warn(
          "edition-station-moved",
          "Its track has no room in the approved layout unless these stations move: %s%s. --fresh lays out all editions together."
              .formatted(
                  String.join(", ", moved.subList(0, Math.min(MOST_NAMED, moved.size()))),
                  moved.size() > MOST_NAMED
                      ? " and " + (moved.size() - MOST_NAMED) + " more"
                      : ""));
    }
    if (!ownPage && !sheet.stored().lettering().frame().equals(own.lettering().frame())) {
      findings.warn(
          "edition-page-moved",
          "It does not fit the page as the job's own map lies on it, so the two cannot be laid over each other. --fresh makes room for all editions.");
    }
    return sheet;
  }

  private static Pipeline.Sheet follow(
      Pipeline pipeline, Edited edited, StoredLayout earlier, @Nullable Lettering lettering) {
    Proposal proposal = pipeline.layOut(edited, 1, earlier).get(0);
    return pipeline.compose(edited, proposal, earlier.layout(), lettering);
  }

  /** The names of the stations that two maps both have, but in no common place. */
  static List<String> displaced(StoredLayout map, StoredLayout other) {
    StationMatching matching = StationMatching.between(other.network(), map.network());
    List<String> names = new ArrayList<>();
    for (Station station : map.network().realStations()) {
      String same = matching.before(station.id());
      List<Point> there = same == null ? List.of() : places(other.layout(), same);
      if (!there.isEmpty()
          && places(map.layout(), station.id()).stream()
              .noneMatch(here -> there.stream().anyMatch(at -> at.distance(here) < IN_PLACE))) {
        names.add(station.name());
      }
    }
    return names;
  }

  private static List<Point> places(Layout layout, String station) {
    return layout.places().stream()
        .filter(place -> station.equals(place.station()))
        .map(place -> new Point(place.at().x(), place.at().y()))
        .toList();
  }
}
