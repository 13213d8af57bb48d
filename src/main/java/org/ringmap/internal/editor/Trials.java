package org.ringmap.internal.editor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ringmap.internal.run.MapDraft;

/**
 * The drawings of changes, whether they are only tried or are to be made. The last few are kept, so
 * that a change which was tried is made at once, and gives the very map that was promised.
 */
final class Trials {
  private static final int MOST_KEPT = 4;

  private record Key(MapDraft before, String text, boolean turns) {}

  private final Map<Key, Work<Redraft.Result>> kept = new LinkedHashMap<>();

  /** Stops any other drawing, since the user has moved on. */
  synchronized Work<Redraft.Result> of(Redraft redraft) {
    JobChange change = redraft.change();
    if (change.layout() != JobChange.Origin.KEPT || !change.steers() || change.newPage()) {
      stop();
      return Work.begin(redraft::draw);
    }
    Key key = new Key(redraft.before().draft(), redraft.text(), change.turns());
    Work<Redraft.Result> known = kept.remove(key);
    stop();
    kept.keySet().removeIf(other -> !other.before().equals(key.before()));
    if (kept.size() == MOST_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    Work<Redraft.Result> work =
        known == null || known.isStopped() ? Work.begin(redraft::draw) : known;
    kept.put(key, work);
    return work;
  }

  synchronized void stop() {
    kept.values().forEach(Work::stop);
  }
}
