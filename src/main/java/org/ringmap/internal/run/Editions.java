package org.ringmap.internal.run;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.html.WebPage;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.read.frame.Framing;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobEdition;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** A job's editions, read and edited, and the network of all its maps together. */
final class Editions {
  /**
   * One edition before it is drawn.
   *
   * @param job as if it were a job of its own, with no say in the layout
   * @param last its published map, if there is one
   */
  record Member(
      JobEdition edition,
      Job job,
      Pipeline pipeline,
      Readings.Given given,
      Edited edited,
      Scenery scenery,
      @Nullable StoredLayout last) {
    /** Does something for this edition, and names it in any failure. */
    <T> T named(Supplier<T> work) {
      return Editions.named(edition, work);
    }
  }

  private final Job job;
  private final List<Member> members;

  private Editions(Job job, List<Member> members) {
    this.job = job;
    this.members = members;
  }

  /** The inputs are read again only for an edition that takes something else from them. */
  static Editions read(Job job, Readings readings, Downloads downloads, Progress progress) {
    List<Member> members = new ArrayList<>();
    for (JobEdition edition : job.editions()) {
      members.add(named(edition, () -> read(job, edition, readings, downloads, progress)));
    }
    return new Editions(job, members);
  }

  private static Member read(
      Job job, JobEdition edition, Readings readings, Downloads downloads, Progress progress) {
    Job own = job.of(edition);
    if (Files.exists(own.output().resolve(".ringmap").resolve(own.name()))) {
      throw Failure.usage(
          "its files would replace those of another map called %s in %s. Give it another name."
              .formatted(own.name(), own.output()));
    }
    StageOptions options = StageOptions.of(own);
    Readings.Given given = readings.of(own, options, downloads, progress);
    Pipeline pipeline = new Pipeline(options, given.findings().copy(), progress);
    Findings findings = pipeline.findings();
    Network network =
        inColorsOf(
            readings.of(job, StageOptions.of(job), downloads, progress).network(), given.network());
    Edited edited =
        pipeline.framed(
            edition
                .edits()
                .applyAfter(
                    job.edits().selectedBy(options.readOptions()),
                    network,
                    History.subjects(own),
                    findings));
    StoredLayout last = History.published(own, message -> {});
    edited = History.runningThrough(edited, own.edits(), last, findings);
    Scenery scenery = readings.scenery(own, options, edited.network(), progress);
    return new Member(edition, own, scenery.addedTo(pipeline), given, edited, scenery, last);
  }

  /** Colours that the input lacks are chosen for each selection, and must not differ. */
  private static Network inColorsOf(Network model, Network network) {
    List<Line> lines = new ArrayList<>(network.lines());
    lines.replaceAll(
        line ->
            model.lines().stream()
                .filter(same -> same.id().equals(line.id()) && same.label().equals(line.label()))
                .map(
                    same ->
                        new Line(
                            line.id(),
                            line.label(),
                            line.name(),
                            same.color(),
                            line.mode(),
                            same.textColor()))
                .findFirst()
                .orElse(line));
    return new Network(
        lines,
        network.stations(),
        network.nodes(),
        network.edges(),
        network.credits(),
        network.remarks());
  }

  List<Member> members() {
    return members;
  }

  Member named(String name) {
    return members.stream()
        .filter(member -> member.edition().name().equals(name))
        .findFirst()
        .orElseThrow(() -> Failure.usage("the job has no edition called " + name + "."));
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  /** The web pages of the job's maps, its own first. */
  List<WebPage.Sibling> pages() {
    List<WebPage.Sibling> pages = new ArrayList<>();
    if (hasPage(job)) {
      pages.add(new WebPage.Sibling(job.name(), job.settings().get(Keys.TITLE, job.name())));
    }
    for (Member member : members) {
      if (hasPage(member.job())) {
        JobEdition edition = member.edition();
        pages.add(
            new WebPage.Sibling(
                member.job().name(), edition.settings().get(Keys.TITLE, edition.name())));
      }
    }
    return pages;
  }

  private static boolean hasPage(Job map) {
    return map.settings().get(Keys.FORMAT, List.of()).contains(Format.HTML);
  }

  /** The job as it bears on the shared layout: with the wishes of every edition. */
  Job sharedJob() {
    return job.withEdits(
        job.editions().stream().map(JobEdition::edits).reduce(job.edits(), Edits::and));
  }

  /** All that any of the job's maps shows, given its own. */
  Edited union(Edited own) {
    Edited union = own.joinedWith(members.stream().map(Member::edited).toList());
    Findings unheard = new Findings();
    StageOptions options = StageOptions.of(job);
    MapArea area = options.area(unheard);
    for (Member member : members) {
      MapArea more = member.pipeline().stageOptions().area(unheard);
      area = area == null || more == null ? null : area.or(more);
    }
    return area == null
        ? union
        : union.cutTo(Framing.cut(union.network(), area, options.words().towards(), unheard));
  }

  /** Passes on the editions' warnings that the job's own map has not given too. */
  void tellWarnings(Findings findings) {
    Set<String> told = new HashSet<>();
    findings.all().forEach(finding -> told.addAll(finding.details()));
    for (Member member : members) {
      for (Finding finding : member.pipeline().findings().all()) {
        finding.details().stream()
            .filter(detail -> finding.kind() == Finding.Kind.WARNING && told.add(detail))
            .forEach(
                detail ->
                    findings.warn(
                        finding.code(), "Edition " + member.edition().name() + ": " + detail));
      }
    }
  }

  private static <T> T named(JobEdition edition, Supplier<T> work) {
    try {
      return work.get();
    } catch (Failure failure) {
      throw new Failure(
          failure.kind(), "edition " + edition.name() + ": " + failure.getMessage(), failure);
    }
  }
}
