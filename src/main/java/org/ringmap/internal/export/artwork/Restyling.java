package org.ringmap.internal.export.artwork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.Look;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;

/**
 * Carries changes of colour, type, width and effects. What a user has done to nearly all like
 * objects of a group is also done to those that are new in it.
 */
final class Restyling {
  /** The share of like objects that make a change the rule of their group. */
  private static final double NEARLY_ALL = 0.8;

  /** A property as the origin had it, which is empty if it did not show, and as the file has it. */
  private record Change(String property, String from, String to) {
    /** How many times as large a length has become; 0 for what is no ratio of two lengths. */
    double ratio() {
      List<Double> before = Markup.numbers(from);
      List<Double> after = Markup.numbers(to);
      return isSize() && before.size() == 1 && after.size() == 1 && before.get(0) > 0
          ? after.get(0) / before.get(0)
          : 0;
    }

    boolean isSize() {
      return property.equals("font-size") || property.equals("stroke-width");
    }

    /** Changes with the same gist are one step of the user's. */
    String gist() {
      return ratio() > 0 ? Markup.number(ratio(), 1) : to;
    }
  }

  private record Like(Drawn group, Drawn.Kind kind, String property, String value) {}

  private final Merge merge;
  private final Handiwork work;
  private final Map<Drawn, SortedMap<String, String>> looks = new HashMap<>();
  private final Map<Drawn, Map<String, Change>> changes = new HashMap<>();
  private final Map<Like, Optional<Change>> rules = new HashMap<>();
  private final List<String> lineColors;

  Restyling(Merge merge) {
    this.merge = merge;
    work = merge.work;
    MapParts parts = new MapParts(work.origin);
    lineColors = parts.lines().stream().map(parts::color).toList();
  }

  void apply() {
    for (Drawn ours : work.origin.all()) {
      Drawn theirs = work.found.inFile(ours);
      if (theirs != null && ours.isGroup()) {
        restyleGroup(ours, theirs);
      } else if (theirs != null && isComparable(ours, theirs)) {
        changes.put(ours, changes(ours, theirs));
      }
    }
    List<String> changed =
        changes.values().stream()
            .flatMap(each -> each.keySet().stream())
            .distinct()
            .sorted()
            .toList();
    for (Drawn leaf : merge.next.root().leaves()) {
      Drawn before = merge.succession.predecessor(leaf);
      Map<String, Change> own = before == null ? null : changes.get(before);
      for (String property : changed) {
        Change change = own == null ? rule(leaf, property) : own.get(property);
        if (change != null && !apply(change, leaf) && before != null) {
          overruled(before, change);
        }
      }
    }
    for (Drawn ours : work.origin.root().leaves()) {
      if (merge.succession.of(ours) == null
          && changes.getOrDefault(ours, Map.of()).values().stream()
              .anyMatch(change -> isOwnStep(ours, change))) {
        merge.gone(ours);
      }
    }
  }

  /** A stand-in's shape that differs from the file's may be another shape altogether. */
  private boolean isComparable(Drawn ours, Drawn theirs) {
    return work.certain
        || (ours.wording() != null && theirs.wording() != null)
        || ours.layer().id().matches("lines|water|background")
        || work.found.isInPlace(ours);
  }

  private boolean holdsEffects(Drawn theirs) {
    Drawn ours = work.found.inMap(theirs);
    Drawn after = ours == null || !ours.isGroup() ? null : merge.succession.of(ours);
    return after != null && !after.leaves().isEmpty();
  }

  private void restyleGroup(Drawn ours, Drawn theirs) {
    Drawn after = merge.succession.of(ours);
    if (after == null || ours.parent() == null || !holdsEffects(theirs)) {
      return;
    }
    SortedMap<String, String> before = effects(List.of(ours));
    effects(withLooseGroups(theirs))
        .forEach(
            (property, value) -> {
              if (!value.equals(before.get(property))) {
                Declarations.set(after.element(), property, merge.imports.value(value));
              }
            });
    Extent clip = work.file.clipOf(theirs);
    if (clip.overhang(work.origin.sheet()) > 1 && clip.overhang(theirs.extent()) > 1) {
      merge.imports.clip(after.element(), theirs);
    }
    if (!Declarations.of(theirs.element()).getOrDefault("mask", "none").equals("none")) {
      merge.warn("artwork-left-out", "The mask on " + work.title(ours) + " is not carried over.");
    }
  }

  /** An object, and the groups round it whose effects have no group to go to on the next map. */
  private List<Drawn> withLooseGroups(Drawn theirs) {
    List<Drawn> chain = new ArrayList<>(List.of(theirs));
    theirs.upwards().skip(1).takeWhile(group -> !holdsEffects(group)).forEach(chain::add);
    return chain;
  }

  private static SortedMap<String, String> effects(List<Drawn> chain) {
    SortedMap<String, String> effects = new TreeMap<>(Effects.NONE);
    for (Drawn node : chain) {
      Effects.of(node)
          .forEach(
              (property, value) ->
                  effects.merge(
                      property,
                      value,
                      (inner, outer) ->
                          property.equals("opacity")
                              ? Markup.times(inner, Markup.numbers(outer + " 1").get(0))
                              : outer));
    }
    return effects;
  }

  private SortedMap<String, String> look(Drawn leaf) {
    return looks.computeIfAbsent(
        leaf,
        first -> {
          SortedMap<String, String> look = leaf.shown();
          look.putAll(effects(List.of(leaf)));
          return look;
        });
  }

  private Map<String, Change> changes(Drawn ours, Drawn theirs) {
    SortedMap<String, String> before = look(ours);
    SortedMap<String, String> after = work.found.shown(ours, theirs);
    after.putAll(effects(withLooseGroups(theirs.leaves().get(0))));
    Map<String, Change> found = new TreeMap<>();
    after.forEach(
        (property, to) -> {
          Change change = new Change(property, before.getOrDefault(property, ""), to);
          // A gradient or a marker lies in the file's units, so its object is taken whole.
          boolean whole = to.contains("url(") && !property.equals("filter");
          boolean unseen =
              property.startsWith("marker-")
                  || (property.equals("stroke-linecap") && !ours.paint("fill").equals("none"));
          if (!whole
              && !unseen
              && !Look.same(property, change.from(), to)
              && (!change.isSize() || work.trustsSizeOf(ours))) {
            found.put(property, change);
          }
        });
    return found;
  }

  /** What the nearest group that had objects like this one has done to nearly all of them. */
  private @Nullable Change rule(Drawn leaf, String property) {
    for (Drawn group : leaf.upwards().skip(1).toList()) {
      Drawn before = merge.succession.predecessor(group);
      if (before != null && before.parent() != null) {
        Like like = like(before, leaf, property);
        Optional<Change> rule = rules.computeIfAbsent(like, this::commonChange);
        if (rule.isPresent() || !like(like).isEmpty()) {
          return rule.orElse(null);
        }
      }
    }
    return null;
  }

  private Like like(Drawn group, Drawn leaf, String property) {
    String value = look(leaf).getOrDefault(property, "");
    boolean anySize = Look.LENGTHS.contains(property) && !value.isEmpty();
    return new Like(group, leaf.kind(), property, anySize ? "any" : value);
  }

  private List<Drawn> like(Like like) {
    return like.group().leaves().stream()
        .filter(
            leaf ->
                changes.containsKey(leaf) && like.equals(like(like.group(), leaf, like.property())))
        .toList();
  }

  private Optional<Change> commonChange(Like like) {
    List<Drawn> leaves = like(like);
    return leaves.stream()
        .map(leaf -> changes.getOrDefault(leaf, Map.of()).get(like.property()))
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(Change::gist))
        .values()
        .stream()
        .filter(same -> same.size() >= NEARLY_ALL * leaves.size())
        .filter(same -> same.size() > 1 || !like.group().isLayer())
        .map(same -> same.get(0))
        .findAny();
  }

  /** Whether it was done to this leaf in particular, and not to its line or its layer. */
  private boolean isOwnStep(Drawn ours, Change change) {
    return !(lineColors.contains(change.from()) && !ours.layer().id().equals("lines"))
        && rules
            .computeIfAbsent(like(ours.layer(), ours, change.property()), this::commonChange)
            .isEmpty();
  }

  /** False where the next map has changed the same property in another way. */
  private boolean apply(Change change, Drawn leaf) {
    String property = change.property();
    SortedMap<String, String> look = look(leaf);
    // Earlier releases filled the ticks and dots that are now strokes.
    if (property.equals("fill")
        && change.from().equals(look.get("stroke"))
        && "none".equals(look.get("fill"))) {
      property = "stroke";
    }
    String now = look.getOrDefault(property, "");
    String value = change.to();
    if (change.ratio() > 0 && !now.isEmpty()) {
      value = Markup.times(now, change.ratio());
    } else if (property.matches("fill|stroke") && !now.equals(change.from())) {
      return now.equals(value);
    }
    if (Look.LENGTHS.contains(property)) {
      value = Markup.times(value, 1 / Affine.scaleOf(leaf.toPage()));
    }
    Declarations.set(leaf.element(), property, merge.imports.value(value));
    return true;
  }

  private void overruled(Drawn ours, Change change) {
    if (!lineColors.contains(change.from()) || ours.layer().id().equals("lines")) {
      merge.conflict(
          "%s, which you had made %s, has been given another colour since. The map shows that one."
              .formatted(work.title(ours), change.to()));
    }
  }
}
