package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.run.JobSources;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobFile;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Draws the map after one change, and judges whether that may stand. Any thread may do so.
 *
 * @param text of the job as the change leaves it
 * @param alternative the layout that the change chooses, if it chooses one
 */
record Redraft(
    Path file,
    Version before,
    JobChange change,
    String text,
    Versions.Forebears forebears,
    @Nullable Proposal alternative) {
  /** A drag that leaves the names below this share of their size is asked about. */
  private static final double TOO_SMALL = 0.85;

  /** The notice is empty unless the change did less than was asked. */
  record Result(String text, MapDraft draft, @Nullable Refusal refusal, String notice) {}

  static Redraft of(
      Path file,
      Version before,
      JobChange change,
      Versions.Forebears forebears,
      @Nullable Proposal alternative) {
    ObjectNode values = change.applyTo(JobText.values(before.text()));
    if (change.steers() && !values.has(Keys.CENTER.name())) {
      // Rings and spokes mean nothing about another centre, which --fresh might choose.
      values.put(Keys.CENTER.name(), before.draft().proposal().centre());
    }
    String text = JobText.rewritten(before.text(), values);
    return new Redraft(file, before, change, text, forebears, alternative);
  }

  Result draw(Progress progress) {
    MapDraft old = before.draft();
    Job job = JobFile.parse(file, text);
    return switch (change.layout()) {
      case KEPT -> change.steers() ? steered(job, progress) : judged(kept(job, progress));
      case IMPROVED -> improved(job, progress);
      case FRESH -> judged(old.from(job, old.search(job, 1, progress).get(0), progress));
      case ALTERNATIVE -> judged(old.from(job, Objects.requireNonNull(alternative), progress));
    };
  }

  /** What comes back after being hidden or merged goes back to its old place. */
  private MapDraft kept(Job job, Progress progress) {
    MapDraft old = before.draft();
    MapDraft after = old.changed(job, change.newPage(), progress);
    if (change.newPage() || Comparison.haveSameTrack(old.network(), after.network())) {
      return after;
    }
    Network network = after.network();
    return forebears.drafts().stream()
        .filter(earlier -> Comparison.haveSameTrack(earlier.network(), network))
        .filter(earlier -> Comparison.askSamePaper(earlier, after))
        .map(MapDraft::stored)
        .findFirst()
        .or(() -> forebears.published() ? JobSources.recalled(job, network) : Optional.empty())
        .filter(earlier -> Comparison.haveSameTrack(earlier.network(), network))
        .map(earlier -> old.following(job, earlier, progress))
        .orElse(after);
  }

  private Result steered(Job job, Progress progress) {
    Result drawn = judged(kept(job, progress));
    if (drawn.refusal() != null) {
      return drawn;
    }
    drawn = pinnedWhereItStopped(drawn, progress);
    Comparison comparison = new Comparison(before.draft(), drawn.draft());
    Refusal refusal = null;
    if (comparison.nothingMoved()) {
      refusal = new Refusal.Idle(drawn.notice() + " Nothing moved, so nothing is pinned.");
    } else if (comparison.typeShare() < TOO_SMALL || (change.turns() && comparison.loses())) {
      refusal = new Refusal.Worse(drawn.draft());
    }
    return new Result(drawn.text(), drawn.draft(), refusal, drawn.notice());
  }

  /** A stop cannot pass a junction or a pinned stop, and its pin must say where it really is. */
  private Result pinnedWhereItStopped(Result drawn, Progress progress) {
    Set<String> known = words(before.draft().steered().wishes());
    for (Wish wish : drawn.draft().steered().wishes()) {
      if (wish instanceof Wish.Stands stands && !known.contains(wish.source().words())) {
        Optional<Polar> reached = Comparison.shortOf(stands, drawn.draft());
        if (reached.isPresent()) {
          ObjectNode values = JobText.values(text);
          values
              .withObject("/edits/places/" + wish.source().index())
              .put("radius", Math.round(100 * reached.get().radius()) / 100.0)
              .put(
                  "angle",
                  Math.floorMod(Math.round(Math.toDegrees(10 * reached.get().angle())), 3600)
                      / 10.0);
          String amended = JobText.rewritten(text, values);
          return new Result(
              amended,
              kept(JobFile.parse(file, amended), progress),
              null,
              "It goes no further: a stop cannot pass a junction or a pinned stop.");
        }
      }
    }
    return drawn;
  }

  /** A change that steers as well is made even if the search adds nothing to it. */
  private Result improved(Job job, Progress progress) {
    MapDraft old = before.draft();
    Result steered = judged(change.steers() ? old.changed(job, false, progress) : old);
    if (steered.refusal() != null) {
      return steered;
    }
    Optional<MapDraft> better =
        steered
            .draft()
            .improved(progress)
            .filter(found -> !new Comparison(steered.draft(), found).loses());
    Refusal idle =
        better.isEmpty() && !change.steers()
            ? new Refusal.Idle("The search found nothing better, so the map stays as it is.")
            : null;
    return new Result(text, better.orElse(steered.draft()), idle, "");
  }

  /** A wish that was left out before does not stand in the way of another. */
  private Result judged(MapDraft after) {
    Set<String> known =
        words(before.draft().steered().unmet().stream().map(UnmetWish::wish).toList());
    Refusal refusal =
        after.steered().unmet().stream()
            .filter(unmet -> change.steers() && !known.contains(unmet.wish().source().words()))
            .findFirst()
            .map(Refusal.Impossible::new)
            .orElse(null);
    return new Result(text, after, refusal, "");
  }

  private static Set<String> words(List<Wish> wishes) {
    return wishes.stream().map(wish -> wish.source().words()).collect(Collectors.toSet());
  }
}
