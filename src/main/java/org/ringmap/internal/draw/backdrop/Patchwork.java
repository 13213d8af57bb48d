package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.layout.Polar;

/**
 * Shares out the sheet among some labels, such as land and water or the fare zones, in areas with
 * few corners. The caller sketches them and says what lies in which. {@link BorderPushing} then
 * straightens the borders.
 */
final class Patchwork {
  /** A patch with no claim on it must be this large to stay, in square units on a usual sheet. */
  private static final double LARGEST_SPECK = 3;

  /** The last map's areas still show a patch of the sketch if they share this much of it. */
  private static final double ALIKE = 0.4;

  /** How much more a cell under a name counts than another. */
  private static final float NAME_WEIGHT = 22;

  private static final double OFF_NAME = 0.3;

  /** Cells further than this from a border count alike. */
  private static final float DEEPEST = 4;

  final PolarCells cells;
  private final MapInk ink;

  /** For each cell: its label in the sketch, and that which is claimed or wished for it, or -1. */
  private final int[] sketch;

  private final int[] claims;
  private final int[] wishes;

  /** For each cell, how far it is from what has claimed it. */
  private final float[] claimedFrom;

  Patchwork(PolarCells cells, MapInk ink, IntUnaryOperator sketch) {
    this.cells = cells;
    this.ink = ink;
    this.sketch = IntStream.range(0, cells.size()).map(sketch).toArray();
    claims = new int[cells.size()];
    Arrays.fill(claims, -1);
    wishes = claims.clone();
    claimedFrom = new float[cells.size()];
    Arrays.fill(claimedFrom, Float.POSITIVE_INFINITY);
  }

  /** A box must have this label, and so must a margin round it, unless another claim is nearer. */
  void claim(Box box, double margin, int label) {
    cells
        .near(box, margin)
        .forEach(cell -> claim(cell, box.distance(cells.middle(cell)), margin, label));
    claim(cells.at(box.centre()), -box.radius(), margin, label);
  }

  /** Of several claims on a cell, that from the least distance holds. Inside, it is negative. */
  void claim(int cell, double distance, double margin, int label) {
    if (distance < margin && distance < claimedFrom[cell]) {
      claimedFrom[cell] = (float) distance;
      claims[cell] = label;
    }
  }

  /** Gives up the margins that are claimed within a box. */
  void yieldMargins(Box box) {
    for (int cell : cells.near(box, 0).toArray()) {
      if (claimedFrom[cell] > 0 && box.distance(cells.middle(cell)) < 1e-9) {
        claims[cell] = -1;
        claimedFrom[cell] = Float.POSITIVE_INFINITY;
      }
    }
  }

  /** A name should lie in this label. */
  void wish(Box name, int label) {
    cells
        .near(name, OFF_NAME)
        .filter(cell -> name.distance(cells.middle(cell)) < OFF_NAME)
        .forEach(cell -> wishes[cell] = label);
  }

  /** The label of each cell in the sketch, once claims and wishes are met. */
  int[] draft() {
    int[] wished = sketch.clone();
    Arrays.setAll(wished, cell -> wishes[cell] < 0 ? sketch[cell] : wishes[cell]);
    return claimed(wished);
  }

  boolean isClaimed(int cell) {
    return claims[cell] >= 0;
  }

  /**
   * Straightens a draft. The last map's areas are kept instead if they still fit, and mended if
   * they nearly do.
   *
   * @param earlier the last map's area of each label; what none has is of the next label. May be
   *     empty
   */
  int[] settle(int[] draft, List<PolarArea> earlier, BorderPushing.Manner manner) {
    int[] labels = draft;
    if (!earlier.isEmpty()) {
      int[] before = IntStream.range(0, cells.size()).map(cell -> labelIn(earlier, cell)).toArray();
      if (shows(before, labels) && shows(labels, before)) {
        if (IntStream.range(0, before.length)
            .allMatch(cell -> claimedFrom[cell] >= 0 || claims[cell] == before[cell])) {
          return before;
        }
        labels = claimed(before);
      }
    }

    float[] weights = depths(labels);
    for (int cell = 0; cell < labels.length; cell++) {

      weights[cell] =
          (float)
              (shownArea(cell)
                  * (wishes[cell] < 0
                      ? 1 + manner.fidelity() * weights[cell]
                      : wishes[cell] == labels[cell] ? NAME_WEIGHT : 0));
    }
    BorderPushing pushing = new BorderPushing(cells, labels, claims, weights, ink, manner);
    pushing.run();
    if (dropSpecks(labels)) {
      pushing.run();
    }
    return labels;
  }

  /** About how far each cell is from a border, along rings and spokes. */
  private float[] depths(int[] labels) {
    float[] depths = new float[labels.length];
    Arrays.fill(depths, DEEPEST);
    for (int sweep = 0; sweep < 2 * labels.length; sweep++) {
      boolean outwards = sweep < labels.length;
      int cell = outwards ? sweep : 2 * labels.length - 1 - sweep;
      for (int heading = outwards ? 2 : 0, last = heading + 1; heading <= last; heading++) {
        int before = cells.next(cell, heading);
        if (before >= 0) {
          depths[cell] =
              labels[before] != labels[cell]
                  ? 0
                  : Math.min(depths[cell], depths[before] + (float) cells.length(cell, heading));
        }
      }
    }
    return depths;
  }

  private int labelIn(List<PolarArea> areas, int cell) {
    Polar at = new Polar(cells.radius(cell), cells.angle(cell));
    int label = 0;
    while (label < areas.size() && !areas.get(label).contains(at)) {
      label++;
    }
    return label;
  }

  /** The label of each cell in the sketch, once claims are met. */
  int[] claimed() {
    return claimed(sketch);
  }

  private int[] claimed(int[] labels) {
    int[] claimed = labels.clone();
    Arrays.setAll(claimed, cell -> claims[cell] < 0 ? labels[cell] : claims[cell]);
    dropCutOff(labels, claimed);
    dropSpecks(claimed);
    return claimed;
  }

  /**
   * Where the map is far from the ground, a sketched patch spills over track that claims another
   * label. What lies beyond that track goes to its neighbour, unless something claims it.
   */
  private void dropCutOff(int[] whole, int[] claimed) {
    int[] patchOf = new int[whole.length];
    List<int[]> sketched = patches(whole);
    for (int number = 0; number < sketched.size(); number++) {
      for (int cell : sketched.get(number)) {
        patchOf[cell] = number;
      }
    }
    BitSet hasMainPiece = new BitSet();
    List<int[]> pieces = patches(claimed);
    pieces.sort(Comparator.comparingInt(piece -> -piece.length));
    for (int[] piece : pieces) {
      if (hasMainPiece.get(patchOf[piece[0]]) && isEnclosed(piece) && isUnclaimed(piece)) {
        giveAway(piece, claimed);
      } else if (claimed[piece[0]] == whole[piece[0]]) {
        hasMainPiece.set(patchOf[piece[0]]);
      }
    }
  }

  private boolean isEnclosed(int[] patch) {
    return Arrays.stream(patch).allMatch(cell -> ink.sheet().contains(cells.middle(cell)));
  }

  private boolean isUnclaimed(int[] patch) {
    return Arrays.stream(patch).allMatch(cell -> claims[cell] < 0);
  }

  private double shownArea(int cell) {
    return ink.sheet().contains(cells.middle(cell)) ? cells.area(cell) : 0;
  }

  /** Whether each patch of the second labelling is found again in the first. */
  private boolean shows(int[] labels, int[] others) {
    for (int[] patch : patches(others)) {
      double all = Arrays.stream(patch).mapToDouble(this::shownArea).sum();
      double shared =
          Arrays.stream(patch)
              .filter(cell -> labels[cell] == others[cell])
              .mapToDouble(this::shownArea)
              .sum();
      if (all > 2 * speck() && shared < ALIKE * all) {
        return false;
      }
    }
    return true;
  }

  private double speck() {
    return LARGEST_SPECK * ink.boldness() * ink.boldness();
  }

  /** Gives each speck to a neighbour, and says whether there was any. */
  private boolean dropSpecks(int[] labels) {
    boolean any = false;
    for (int[] patch : patches(labels)) {
      if (isUnclaimed(patch) && Arrays.stream(patch).mapToDouble(this::shownArea).sum() < speck()) {
        giveAway(patch, labels);
        any = true;
      }
    }
    return any;
  }

  private void giveAway(int[] patch, int[] labels) {
    int own = labels[patch[0]];
    int other =
        Arrays.stream(patch)
            .flatMap(cell -> IntStream.range(0, 4).map(heading -> cells.next(cell, heading)))
            .filter(cell -> cell >= 0 && labels[cell] != own)
            .map(cell -> labels[cell])
            .findFirst()
            .orElse(own);
    Arrays.stream(patch).forEach(cell -> labels[cell] = other);
  }

  /** The cells of each connected piece of one label. */
  private List<int[]> patches(int[] labels) {
    List<int[]> patches = new ArrayList<>();
    boolean[] seen = new boolean[labels.length];
    int[] found = new int[labels.length];
    for (int first = 0; first < labels.length; first++) {
      int count = seen[first] ? 0 : 1;
      found[0] = first;
      seen[first] = true;
      for (int i = 0; i < 4 * count; i++) {
        int cell = cells.next(found[i / 4], i);
        if (cell >= 0 && !seen[cell] && labels[cell] == labels[first]) {
          seen[cell] = true;
          found[count++] = cell;
        }
      }
      if (count > 0) {
        patches.add(Arrays.copyOf(found, count));
      }
    }
    return patches;
  }
}
