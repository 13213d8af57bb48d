package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.artwork.svg.Wording;

/**
 * Finds each object of a map again in a user's file, on the surest evidence first: its id, its
 * place and its form. Ids help, but a file without any is recognised too. What is not found has
 * been deleted, and what is left over is the user's own.
 */
final class Recognition {
  private static final AffineTransform UNMOVED = new AffineTransform();

  /** Past this many pairs of leftovers the file is no near version of the map. */
  private static final long MOST_PAIRS = 1_000_000;

  /** What tells against a guess at an id, as a distance in points. */
  private static final double ALTERED_ID = 1;

  private static final double OTHER_WORDS = 1000;

  private final SvgContent map;
  private final SvgContent file;
  private final Likeness likeness;
  private final Map<Drawn, Drawn> inFile = new HashMap<>();

  /** For each leaf of the file that is ours, and each group that stands for one of ours. */
  private final Map<Drawn, Drawn> inMap = new HashMap<>();

  private final Map<Drawn, Drawn> byId = new HashMap<>();

  /** For a shape that a program has parted into a fill and a stroke, the stroke. */
  private final Map<Drawn, Drawn> strokes = new HashMap<>();

  /** The file must lie in register with the map. */
  Recognition(SvgContent map, SvgContent file, Likeness likeness) {
    this.map = map;
    this.file = file;
    this.likeness = likeness;
    matchIds();
    Neighbourhood around = new Neighbourhood(file.all());
    Map<Drawn, List<Drawn>> owned = new HashMap<>();
    for (Drawn theirs : file.all()) {
      Drawn owner = ownerOf(theirs);
      if (owner != null && !(theirs.isGroup() && byId.containsKey(theirs))) {
        owned.computeIfAbsent(owner, first -> new ArrayList<>()).add(theirs);
      }
    }
    Function<Drawn, List<Drawn>> kin = ours -> owned.getOrDefault(ObjectIds.owner(ours), List.of());
    Function<Drawn, List<Drawn>> near = ours -> around.near(ours.extent().centre(), reach(ours));
    match(
        near,
        (ours, theirs) -> ObjectIds.owner(ours).equals(ownerOf(theirs)) && isInPlace(ours, theirs));
    match(
        kin, (ours, theirs) -> !ObjectIds.owner(ours).isLayer() && likeness.sameForm(ours, theirs));
    match(near, this::isInPlace);
    List<Drawn> rest = file.all().stream().filter(this::isFree).toList();
    if ((long) rest.size() * missing().size() < MOST_PAIRS) {
      match(ours -> rest, this::isMoved);
      match(ours -> rest, this::isAltered);
    }
    matchGroups();
  }

  private static double reach(Drawn ours) {
    Wording words = ours.wording();
    return words == null ? 1 : words.size();
  }

  private @Nullable Drawn ownerOf(Drawn theirs) {
    Drawn parent = theirs.parent();
    return byId.containsKey(theirs) || parent == null ? byId.get(theirs) : ownerOf(parent);
  }

  /** Where several objects may have had one id, as a copy and its original, the nearest gets it. */
  private void matchIds() {
    record Guess(Drawn ours, Drawn theirs, double cost) {}
    Map<String, Drawn> ids = new HashMap<>();
    map.all().forEach(node -> ids.putIfAbsent(ObjectIds.plain(node.id()), node));
    ids.remove("");
    List<Guess> guesses = new ArrayList<>();
    for (Drawn theirs : file.all().subList(1, file.all().size())) {
      List<String> names = ObjectIds.guesses(theirs);
      for (int i = 0; i < names.size(); i++) {
        Drawn ours = ids.get(names.get(i));
        if (ours != null && (ours.isGroup() || !theirs.leaves().isEmpty())) {
          double distance = ours.extent().centre().distance(theirs.extent().centre());
          double words = ours.isGroup() || likeness.sameForm(ours, theirs) ? 0 : OTHER_WORDS;
          double cost = Double.isNaN(distance) ? OTHER_WORDS : distance + words;
          // A name as Ringmap wrote it is outweighed only by one that another object also answers
          // to.
          boolean exact = theirs.id().equals(ours.id()) && !Character.isDigit(last(ours.id()));
          guesses.add(new Guess(ours, theirs, exact ? 0 : cost + i * ALTERED_ID));
        }
      }
    }
    guesses.sort(Comparator.comparingDouble(Guess::cost));
    Set<Drawn> given = new HashSet<>();
    for (Guess guess : guesses) {
      if (!byId.containsKey(guess.theirs()) && given.add(guess.ours())) {
        byId.put(guess.theirs(), guess.ours());
        if (!guess.ours().isGroup() && isFree(guess.theirs())) {
          pair(guess.ours(), guess.theirs());
        }
      }
    }
  }

  private static char last(String id) {
    return id.charAt(id.length() - 1);
  }

  private List<Drawn> missing() {
    return map.root().leaves().stream().filter(leaf -> !inFile.containsKey(leaf)).toList();
  }

  private void match(Function<Drawn, List<Drawn>> candidates, BiPredicate<Drawn, Drawn> test) {
    for (Drawn ours : missing()) {
      candidates.apply(ours).stream()
          .filter(theirs -> (ours.wording() != null || !theirs.isGroup()) && isFree(theirs))
          .filter(theirs -> test.test(ours, theirs))
          .min(
              Comparator.comparing((Drawn theirs) -> !Likeness.samePaint(ours, theirs))
                  .thenComparingLong(
                      theirs ->
                          Math.round(ours.extent().centre().distance(theirs.extent().centre())))
                  .thenComparing(Drawn::isGroup)
                  .thenComparingInt(Drawn::order))
          .ifPresent(theirs -> pair(ours, theirs));
    }
  }

  private boolean isFree(Drawn theirs) {
    return !theirs.leaves().isEmpty() && theirs.leaves().stream().noneMatch(inMap::containsKey);
  }

  private void pair(Drawn ours, Drawn theirs) {
    inFile.put(ours, theirs);
    theirs.leaves().forEach(leaf -> inMap.put(leaf, ours));
    Drawn parent = theirs.parent();
    if (parent != null && ours.strokeWidth() > 0 && theirs.strokeWidth() == 0) {
      List<Drawn> siblings = parent.children();
      siblings.stream()
          .skip(siblings.indexOf(theirs) + 1L)
          .limit(1)
          .filter(next -> next.paint("fill").equals("none") && isFree(next))
          .filter(next -> next.trace().matches(theirs.trace(), Likeness.TOLERANCE))
          .forEach(
              next -> {
                strokes.put(ours, next);
                inMap.put(next, ours);
              });
    }
  }

  private boolean isInPlace(Drawn ours, Drawn theirs) {
    return likeness.sameForm(ours, theirs) && likeness.liesAt(ours, theirs, UNMOVED);
  }

  /** In a file that has kept its ids, an object without the id is another one. */
  private boolean mayBe(Drawn ours, Drawn theirs) {
    return ours.id().isEmpty()
        || byId.size() < map.root().children().size() * 2
        || ObjectIds.soundsOurs(theirs);
  }

  private boolean isMoved(Drawn ours, Drawn theirs) {
    return mayBe(ours, theirs)
        && Likeness.samePaint(ours, theirs)
        && likeness.sameForm(ours, theirs)
        && (Affine.scaleOf(likeness.motion(ours, theirs)) == 1
            || ObjectIds.owner(ours).equals(ownerOf(theirs)));
  }

  /** A text that was reworded or a shape that was redrawn, in about its old place. */
  private boolean isAltered(Drawn ours, Drawn theirs) {
    Drawn owner = ObjectIds.owner(ours);
    boolean kin = owner.equals(ownerOf(theirs)) && !owner.isLayer();
    Wording words = ours.wording();
    if (words != null) {
      return theirs.wording() != null
          && (kin
              || (mayBe(ours, theirs)
                  && Likeness.samePaint(ours, theirs)
                  && ours.extent().near(theirs.extent(), 0)));
    }
    double size = ours.extent().width() + ours.extent().height();
    double off =
        Math.max(ours.extent().overhang(theirs.extent()), theirs.extent().overhang(ours.extent()));
    return theirs.kind() == ours.kind()
        && (kin
            ? ours.extent().near(theirs.extent(), 1)
            : Likeness.samePaint(ours, theirs) && off < size / 4);
  }

  /** A group that has lost its id stands for the one of ours of which it holds the greater part. */
  private void matchGroups() {
    inFile.put(map.root(), file.root());
    inMap.put(file.root(), map.root());
    for (Drawn theirs : file.all()) {
      Drawn ours = byId.get(theirs);
      if (ours != null && ours.isGroup() && theirs.isGroup()) {
        inFile.put(ours, theirs);
        inMap.put(theirs, ours);
      }
    }
    for (Drawn theirs : file.all()) {
      if (theirs.isGroup() && !inMap.containsKey(theirs)) {
        List<Drawn> held = held(theirs);
        Map<Drawn, Integer> counts = new LinkedHashMap<>();
        held.forEach(
            leaf -> leaf.upwards().forEach(holder -> counts.merge(holder, 1, Integer::sum)));
        counts.keySet().stream()
            .filter(ours -> ours.isGroup() && !inFile.containsKey(ours))
            .filter(ours -> 10 * counts.getOrDefault(ours, 0) >= 9 * held.size())
            .filter(ours -> 2 * counts.getOrDefault(ours, 0) > found(ours).size())
            .min(Comparator.comparingInt(Drawn::order))
            .ifPresent(
                ours -> {
                  inFile.put(ours, theirs);
                  inMap.put(theirs, ours);
                });
      }
    }
  }

  /** The leaves of ours that a part of the file holds. */
  List<Drawn> held(Drawn theirs) {
    return theirs.leaves().stream().filter(inMap::containsKey).map(inMap::get).distinct().toList();
  }

  /** Those of its leaves that are in the file. */
  List<Drawn> found(Drawn ours) {
    return ours.leaves().stream().filter(inFile::containsKey).toList();
  }

  @Nullable Drawn inFile(Drawn ours) {
    return inFile.get(ours);
  }

  @Nullable Drawn inMap(Drawn theirs) {
    return inMap.get(theirs);
  }

  boolean hasItsId(Drawn theirs) {
    return byId.containsKey(theirs);
  }

  /** How a leaf of ours looks in the file. */
  SortedMap<String, String> shown(Drawn ours, Drawn theirs) {
    SortedMap<String, String> shown = theirs.shown();
    Drawn stroke = strokes.get(ours);
    if (stroke != null) {
      shown.putAll(stroke.shown().tailMap("stroke"));
    }
    return shown;
  }

  /** The share of these leaves that the file has just where the map has them. */
  double shareInPlace(List<Drawn> leaves) {
    return leaves.stream().filter(this::isInPlace).count() / (double) Math.max(1, leaves.size());
  }

  boolean isInPlace(Drawn ours) {
    Drawn theirs = inFile.get(ours);
    return theirs != null && isInPlace(ours, theirs);
  }

  /** The stations' markers in the file whose ids the map does not have. */
  List<Drawn> strangeMarkers() {
    return file.all().stream()
        .filter(theirs -> !byId.containsKey(theirs))
        .filter(
            theirs -> {
              List<String> ids = ObjectIds.guesses(theirs);
              return ids.stream().anyMatch(id -> id.startsWith("station-"))
                  && ids.stream().allMatch(id -> map.get(id) == null);
            })
        .toList();
  }

  /** How well the map explains the file: it counts what is as it was, less what is not. */
  double score() {
    double score = -strangeMarkers().size();
    for (Drawn ours : map.root().leaves()) {
      Drawn theirs = inFile.get(ours);
      if (theirs == null || !isInPlace(ours, theirs)) {
        score--;
      } else {
        score += Likeness.samePaint(ours, theirs) ? 1 : 0.5;
      }
    }
    return score;
  }
}
