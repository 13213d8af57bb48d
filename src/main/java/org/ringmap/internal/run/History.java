package org.ringmap.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.export.files.JobRecord;
import org.ringmap.internal.export.files.LayoutFile;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.layout.incremental.MapSeries;
import org.ringmap.internal.layout.incremental.ThroughRunning;
import org.ringmap.internal.layout.search.MapToFollow;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.run.Fingerprint.Part;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * What a new map owes to earlier ones.
 *
 * @param start the layout to stay close to
 * @param before the network to list the changes from
 * @param layoutBefore the layout of that network, if it is still there
 * @param guarded whether the new map replaces the one of that network, so that a loss matters
 * @param accepted the last network that a person accepted; null if that is the last map's own
 * @param shared the layout of all the job's editions together, if there is one
 */
record History(
    @Nullable StoredLayout start,
    @Nullable Network before,
    @Nullable Layout layoutBefore,
    boolean guarded,
    @Nullable Network accepted,
    @Nullable StoredLayout shared) {
  static History of(Job job, Fingerprint now, Fingerprint last, Listener listener) {
    boolean fresh = job.settings().isOn(Keys.FRESH);
    boolean standing = job.file() != null;
    StoredLayout chosen = fresh ? null : chosen(job);
    Path lastLayout = lastLayout(job);
    if (standing && !fresh && chosen == null && Files.exists(lastLayout)) {
      if (!now.differs(last, Part.STEERING)) {
        StoredLayout start = LayoutFile.read(lastLayout);
        return comparedWith(start, start, true);
      }
      listener.notice("The job's layout keys have changed, so the map is laid out anew.");
    }
    // A drawing from other inputs, or of other lines, merely has the name of the last one.
    if (standing || now.matches(last, Part.SELECTION)) {
      StoredLayout published = ifReadable(lastLayout, LayoutFile::read, listener);
      if (published != null) {
        return comparedWith(chosen, published, true);
      }
      Path lastNetwork = job.output().resolve(job.name() + ".network.json");
      Network network = ifReadable(lastNetwork, NetworkFile::read, listener);
      if (network != null) {
        return new History(chosen, network, null, true, null, sharedOf(chosen));
      }
    }
    return chosen == null ? after(null) : comparedWith(chosen, chosen, false);
  }

  private static History comparedWith(
      @Nullable StoredLayout start, StoredLayout earlier, boolean guarded) {
    Network accepted = guarded ? earlier.past().accepted() : null;
    return new History(
        start, earlier.network(), earlier.layout(), guarded, accepted, sharedOf(start));
  }

  private static @Nullable StoredLayout sharedOf(@Nullable StoredLayout start) {
    return start == null ? null : start.past().shared();
  }

  /** Of a map that replaces another, if there is one, without following its layout. */
  static History after(@Nullable StoredLayout last) {
    return last == null
        ? new History(null, null, null, false, null, null)
        : comparedWith(null, last, true);
  }

  /** A job's last map, if it is there and readable. */
  static @Nullable StoredLayout published(Job job, Listener listener) {
    return ifReadable(lastLayout(job), LayoutFile::read, listener);
  }

  /** As {@link ChangeGuard#check}, where there is a map to guard. */
  @Nullable Network check(Network network, boolean sameInputs) {
    return before == null || !guarded
        ? null
        : ChangeGuard.check(before, accepted, network, sameInputs);
  }

  @Nullable Changes changesTo(Network network) {
    return before == null ? null : Changes.between(before, network);
  }

  History sharing(@Nullable StoredLayout layout) {
    return new History(start, before, layoutBefore, guarded, accepted, layout);
  }

  /** What the ids and names in a job stood for when its last map was drawn. */
  static List<EditSubject> subjects(Job job) {
    boolean centred = job.file() != null && job.settings().get(Keys.CENTER) != null;
    StoredLayout last =
        job.edits().equals(Edits.NONE) && !centred
            ? null
            : ifReadable(lastLayout(job), LayoutFile::read, message -> {});
    return last == null
        ? List.of()
        : Stream.concat(
                last.past().subjects().stream(), EditSubject.namesIn(last.network()).stream())
            .toList();
  }

  /** The network of the layout that a job would stay close to, if there is one. */
  static @Nullable Network keptNetwork(Job job) {
    Path chosen = job.settings().get(Keys.PREVIOUS);
    if (job.settings().isOn(Keys.FRESH) || (chosen == null && job.file() == null)) {
      return null;
    }
    StoredLayout kept =
        ifReadable(chosen == null ? lastLayout(job) : chosen, LayoutFile::read, message -> {});
    return kept == null ? null : kept.network();
  }

  /** A network with its lines still running through the stations that have closed since a map. */
  static Edited runningThrough(
      Edited edited, Edits edits, @Nullable StoredLayout earlier, Findings findings) {
    if (earlier == null) {
      return edited;
    }
    Set<String> decided =
        Stream.concat(edits.link().stream(), edits.unlink().stream())
            .flatMap(edit -> Stream.of(edit.from(), edit.to()))
            .flatMap(station -> edited.stationsCalled(station).stream())
            .collect(Collectors.toCollection(HashSet::new));
    // A line that the area cuts in two has lost no station to a closure.
    Network network = edited.network();
    Set<String> besideArrows =
        Network.endsOf(
            network.edges().stream().filter(edge -> edge.to().startsWith(Station.ONWARD)).toList());
    network.nodes().stream()
        .filter(node -> besideArrows.contains(node.id()))
        .map(Node::station)
        .filter(Objects::nonNull)
        .forEach(decided::add);
    return edited.on(ThroughRunning.of(edited.network(), recollection(earlier), decided, findings));
  }

  static MapSeries recollection(StoredLayout map) {
    return new MapSeries(map.layout(), map.network(), map.lettering(), map.past().memory());
  }

  /** This with the earlier map that suits a network best as its start. */
  History recalledFor(Network network) {
    if (start == null) {
      return this;
    }
    MapSeries recalled = MapToFollow.of(network, recollection(start));
    if (shared != null
        && opensPlannedStations(network, start.network(), shared.network())
        && SharedLayout.displaced(start, shared).isEmpty()) {
      recalled = recalled.following(shared.layout(), shared.network());
    }
    return new History(start.recalling(recalled), before, layoutBefore, guarded, accepted, shared);
  }

  /** Whether a network has gained stations that an edition showed, and whose places are kept. */
  private static boolean opensPlannedStations(Network network, Network last, Network union) {
    StationMatching old = StationMatching.between(last, network);
    StationMatching planned = StationMatching.between(union, network);
    return network.stations().stream()
        .anyMatch(each -> old.before(each.id()) == null && planned.before(each.id()) != null);
  }

  /** This with the network that the next map is to be compared with; null for the new one. */
  History accepting(@Nullable Network baseline) {
    return new History(start, before, layoutBefore, guarded, baseline, shared);
  }

  /**
   * A new map with all that its successors need to know of this history.
   *
   * @param newPaper whether the pages of earlier maps are out of date
   */
  StoredLayout handedOn(StoredLayout map, List<EditSubject> subjects, boolean newPaper) {
    LayoutMemory memory =
        start == null
            ? LayoutMemory.EMPTY
            : MapSeries.toStoreWith(start.past().memory(), map.layout(), map.network());
    return map.withPast(
        new JobRecord(newPaper ? memory.withoutLettering() : memory, accepted, subjects, shared));
  }

  private static Path lastLayout(Job job) {
    return job.output().resolve(job.name() + ".layout.json");
  }

  private static @Nullable StoredLayout chosen(Job job) {
    Path file = job.settings().get(Keys.PREVIOUS);
    if (file != null && job.settings().get(Keys.PICK, 1) > 1) {
      throw Failure.usage("pick chooses a new layout, and previous keeps an old one. Drop one.");
    }
    return file == null ? null : LayoutFile.read(file);
  }

  private static <T> @Nullable T ifReadable(
      Path file, Function<Path, T> reader, Listener listener) {
    try {
      return Files.exists(file) ? reader.apply(file) : null;
    } catch (Failure unreadable) {
      listener.notice(file + " is damaged or from a newer Ringmap, and is replaced.");
      return null;
    }
  }
}
