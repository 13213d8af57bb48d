package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.support.diagnostics.Spelling;

/**
 * Finds stations, or lines, by any id or name that they have had, so that one edit does not hide
 * its subject from the next.
 */
final class NameDirectory {
  private record Entry(List<String> ids, List<String> names, List<String> aliases) {
    boolean hasName(Predicate<String> test) {
      for (String name : names) {
        if (test.test(name)) {
          return true;
        }
      }
      return false;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** From an id in an edit to the id that its subject has now. */
  private final Function<String, Optional<String>> presentId;

  /** The same from a name that its subject had on an earlier map. */
  private final Function<String, Optional<String>> onceCalled;

  NameDirectory(
      Function<String, Optional<String>> presentId, Function<String, Optional<String>> onceCalled) {
    this.presentId = presentId;
    this.onceCalled = onceCalled;
  }

  /** Each name without case and accents. The editor looks hundreds up after every gesture. */
  private final Map<String, String> keys = new ConcurrentHashMap<>();

  void add(String id, String name) {
    Entry entry =
        entries.computeIfAbsent(
            id,
            key -> new Entry(new ArrayList<>(List.of(key)), new ArrayList<>(), new ArrayList<>()));
    if (!name.isEmpty()) {
      entry.names().add(name);
    }
  }

  /** Finds these too, by their names, and else what this one does. */
  NameDirectory with(Map<String, String> names) {
    NameDirectory more = new NameDirectory(presentId, onceCalled);
    more.entries.putAll(entries);
    names.forEach(
        (id, name) -> {
          if (!entries.containsKey(id)) {
            more.add(id, name);
          }
        });
    return more;
  }

  /** A name that counts only where no other name and no id fits. */
  void addAlias(String id, String alias) {
    Entry entry = entries.get(id);
    if (entry != null) {
      entry.aliases().add(alias);
    }
  }

  /** From now on, the ids and names of {@code absorbed} lead to {@code id}. */
  void absorb(String id, String absorbed) {
    Entry kept = entries.get(id);
    Entry gone = entries.remove(absorbed);
    if (kept != null && gone != null) {
      kept.ids().addAll(gone.ids());
      kept.names().addAll(gone.names());
      kept.aliases().addAll(gone.aliases());
    }
  }

  /**
   * The ids that answer to a name, an id or both. Where the two disagree the name wins, since a
   * feed may give an old id to something else.
   */
  List<String> find(@Nullable String name, @Nullable String id, Collection<String> among) {
    List<String> byId = where(among, entry -> entry.ids().contains(id));
    List<String> byName = name == null ? List.of() : named(name, among);
    List<String> byBoth = byName.stream().filter(byId::contains).toList();
    if (!byBoth.isEmpty()) {
      return byBoth;
    }
    if (!byName.isEmpty()) {
      return byName;
    }
    String meant = id == null ? null : presentId.apply(id).orElse(null);
    List<String> followed = where(among, entry -> entry.ids().contains(meant));
    String word = name == null ? id : name;
    List<String> found = followed.isEmpty() ? aliased(word, among) : followed;
    String renamed = found.isEmpty() && word != null ? onceCalled.apply(word).orElse(null) : null;
    return renamed == null ? found : where(among, entry -> entry.ids().contains(renamed));
  }

  /** Whether the input has what the word names, and the job has taken all of that off the map. */
  boolean isHidden(String nameOrId, Collection<String> shown) {
    List<String> found = find(nameOrId, entries.keySet());
    return !found.isEmpty() && found.stream().noneMatch(shown::contains);
  }

  /** The ids that answer to a word which may be a name or an id. */
  List<String> find(String nameOrId, Collection<String> among) {
    List<String> byName = named(nameOrId, among);
    return byName.isEmpty() ? find(null, nameOrId, among) : byName;
  }

  List<String> nearestNames(String typed, Collection<String> among) {
    List<String> names = new ArrayList<>();
    entries.forEach((id, entry) -> names.addAll(among.contains(id) ? entry.names() : List.of()));
    return Spelling.nearest(typed, names, 3);
  }

  /** As it is spelled; or else without case and accents; or else as one name of a complex. */
  private List<String> named(String name, Collection<String> among) {
    String key = Names.key(SourceText.repair(name));
    Predicate<String> alike =
        other -> !key.isEmpty() && keys.computeIfAbsent(other, Names::key).equals(key);
    Predicate<String> part = other -> List.of(other.split(" / ", -1)).stream().anyMatch(alike);
    for (Predicate<String> test : List.<Predicate<String>>of(name::equals, alike, part)) {
      List<String> found = where(among, entry -> entry.hasName(test));
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private List<String> aliased(@Nullable String name, Collection<String> among) {
    String key = name == null ? "" : Names.key(name);
    return where(
        among,
        entry -> !key.isEmpty() && entry.aliases().stream().map(Names::key).anyMatch(key::equals));
  }

  private List<String> where(Collection<String> among, Predicate<Entry> test) {
    return entries.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()) && among.contains(entry.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
