package org.ringmap.internal.support.diagnostics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ringmap.internal.support.cache.UserCache;

/**
 * Collects warnings, merges, drops and doubts for the report, in the order in which they were
 * found.
 */
public final class Findings {
  /** A broken table can warn on each of millions of rows; past this many they are only counted. */
  private static final int MOST_WARNING_DETAILS = 50;

  private static final int MOST_DOUBTS = 100;

  /** Another name that a station or line has in the input, by which an edit finds it too. */
  public record Alias(boolean ofLine, String id, String name) {}

  private record Key(Finding.Kind kind, String code) {}

  private static final class Tally {
    int count;
    final List<String> details = new ArrayList<>();
  }

  private final Map<Key, Tally> tallies = new LinkedHashMap<>();

  private final Set<Alias> aliases = new LinkedHashSet<>();
  private final Set<Doubt> doubts = new LinkedHashSet<>();
  private final SortedMap<String, LocalDate> calendarEnds = new TreeMap<>();
  private String language = "";

  private final Map<String, Long> counts = new LinkedHashMap<>();

  /** Findings that begin as these are now, and go on apart from them. */
  public synchronized Findings copy() {
    Findings copy = new Findings();
    tallies.forEach(
        (key, tally) -> {
          Tally same = new Tally();
          same.count = tally.count;
          same.details.addAll(tally.details);
          copy.tallies.put(key, same);
        });
    copy.aliases.addAll(aliases);
    copy.doubts.addAll(doubts);
    copy.counts.putAll(counts);
    copy.calendarEnds.putAll(calendarEnds);
    copy.language = language;
    return copy;
  }

  /** Takes over the warnings, merges and drops of other findings, as of a trial that is kept. */
  public void addAll(Findings other) {
    other.all().forEach(this::add);
  }

  public void warn(String code, String detail) {
    add(Finding.Kind.WARNING, code, detail);
  }

  /** For what is found anew in each format of one map. */
  public synchronized void warnOnce(String code, String detail) {
    Tally tally = tallies.get(new Key(Finding.Kind.WARNING, code));
    if (tally == null || !tally.details.contains(LogText.line(detail))) {
      warn(code, detail);
    }
  }

  public void merged(String code, String detail) {
    add(Finding.Kind.MERGED, code, detail);
  }

  public void dropped(String code, String detail) {
    add(Finding.Kind.DROPPED, code, detail);
  }

  /** A drop that the user should hear of, such as that of a whole line. */
  public void leftOut(String code, String detail) {
    dropped(code, detail);
    warn(code, detail);
  }

  public synchronized void alias(Alias alias) {
    aliases.add(alias);
  }

  public synchronized List<Alias> aliases() {
    return List.copyOf(aliases);
  }

  public synchronized void doubt(Doubt doubt) {
    doubts.add(doubt);
  }

  /** Takes back the doubts that no longer stand, as when an edit has answered them. */
  public synchronized void settle(Predicate<Doubt> answered) {
    doubts.removeIf(answered);
  }

  /** The most doubtful first. */
  public synchronized List<Doubt> doubts() {
    return doubts.stream()
        .sorted(Comparator.comparingDouble(doubt -> -doubt.weight()))
        .limit(MOST_DOUBTS)
        .toList();
  }

  /**
   * Notes the last day of a feed's timetable. Whether that is past is not for the report to say.
   */
  public synchronized void calendarEnds(String feed, LocalDate lastDay) {
    calendarEnds.merge(feed, lastDay, (a, b) -> a.isBefore(b) ? a : b);
  }

  public synchronized SortedMap<String, LocalDate> calendarEnds() {
    return new TreeMap<>(calendarEnds);
  }

  /** Adds to one of the counts of the network's audit. */
  public synchronized void count(String what, long number) {
    counts.merge(what, number, Long::sum);
  }

  /** Empty where nothing was audited, as in a line graph. */
  public synchronized Map<String, Long> auditCounts() {
    return new LinkedHashMap<>(counts);
  }

  /** Notes the language that an input says its names are in. The first real one stands. */
  public synchronized void language(String tag) {
    if (language.isEmpty() && tag.matches("(?i)(?!mul|und)[a-z]{2,3}([-_][a-z0-9]{2,8})*")) {
      language = tag;
    }
  }

  /** Empty where no input has said. */
  public synchronized String language() {
    return language;
  }

  public synchronized List<Finding> all() {
    List<Finding> all = new ArrayList<>();
    tallies.forEach(
        (key, tally) -> all.add(new Finding(key.kind(), key.code(), tally.count, tally.details)));
    return List.copyOf(all);
  }

  public List<Finding> warnings() {
    return all().stream().filter(finding -> finding.kind() == Finding.Kind.WARNING).toList();
  }

  private synchronized void add(Finding finding) {
    finding.details().forEach(detail -> add(finding.kind(), finding.code(), detail));
    Tally tally =
        tallies.computeIfAbsent(new Key(finding.kind(), finding.code()), key -> new Tally());
    tally.count += finding.count() - finding.details().size();
  }

  private synchronized void add(Finding.Kind kind, String code, String detail) {
    Tally tally = tallies.computeIfAbsent(new Key(kind, code), key -> new Tally());
    tally.count++;
    if (kind != Finding.Kind.WARNING || tally.details.size() < MOST_WARNING_DETAILS) {
      tally.details.add(LogText.line(UserCache.withoutFolders(detail)));
    }
  }
}
