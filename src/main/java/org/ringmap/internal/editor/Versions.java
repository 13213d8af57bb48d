package org.ringmap.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.run.MapDraft;

/** The versions that Undo and Redo step through. */
final class Versions {
  private static final int MOST = 100;

  private final List<Version> all = new ArrayList<>();
  private int current;

  Versions(Version first) {
    all.add(first);
  }

  Version current() {
    return all.get(current);
  }

  @Nullable String undoLabel() {
    return current > 0 ? current().label() : null;
  }

  @Nullable String redoLabel() {
    return current + 1 < all.size() ? all.get(current + 1).label() : null;
  }

  void add(Version version) {
    all.subList(current + 1, all.size()).clear();
    all.add(version);
    if (all.size() > MOST) {
      all.remove(0);
    }
    current = all.size() - 1;
  }

  /** Goes back by one for −1, and on for 1, if there is one; redrawing it if it is outdated. */
  void step(int by, UnaryOperator<Version> redraw) {
    int next = current + by;
    if (next >= 0 && next < all.size()) {
      if (all.get(next).outdated()) {
        all.set(next, redraw.apply(all.get(next)));
      }
      current = next;
    }
  }

  /** Gives every version a change from the disk, so that no Undo takes that back. */
  void outdate(UnaryOperator<String> merged) {
    all.replaceAll(
        old ->
            new Version(merged.apply(old.text()), old.draft(), old.label(), old.searched(), true));
  }

  void replaceCurrent(Version version) {
    all.set(current, version);
  }

  /**
   * The maps that one has grown from since the last search, the latest first.
   *
   * @param published whether they go back to the map that was opened, and so to those before it
   */
  record Forebears(List<MapDraft> drafts, boolean published) {
    static final Forebears NONE = new Forebears(List.of(), false);
  }

  Forebears forebears() {
    List<MapDraft> drafts = new ArrayList<>();
    for (int i = current; i > 0 && !all.get(i).searched(); i--) {
      drafts.add(all.get(i - 1).draft());
    }
    return new Forebears(List.copyOf(drafts), drafts.size() == current);
  }
}
