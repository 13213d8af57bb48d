package org.ringmap.internal.draw.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Segment;

/** How the lines curve through one joint, and where those that end there stop. */
final class JointCurves {
  private static final double TINY = 1e-6;

  /** The tightest curve, and the reach of an interchange's marker, in pitches. */
  private static final double TIGHTEST = 0.55;

  private static final double MARKER = 0.85;

  /** How far from the joint a curve may reach and still lie under the marker, in pitches. */
  private static final double HIDDEN = 0.45;

  /** The shortest and the longest that a swerve may be, as multiples of its usual length. */
  private static final double STEEPEST = 0.65;

  private static final double GENTLEST = 1.7;

  /** How far the hub's disc reaches beyond its widest bundle, in pitches. */
  static final double HUB_MARGIN = 0.4;

  /** The most that it grows by to hide where neighbouring spokes overlap. */
  static final double HUB_GROWTH = 1.2;

  final Joint joint;
  private final List<Bend> bends = new ArrayList<>();
  private final List<Passage> passages;
  private final LineMeasures lineMeasures;

  JointCurves(Joint joint, LineMeasures lineMeasures) {
    this.joint = joint;
    this.lineMeasures = lineMeasures;
    passages = Passage.through(joint);
    for (Passage passage : passages) {
      List<Passage> group = passages.stream().filter(passage::sameWay).toList();
      if (joint.hub()) {
        bends.add(throughHub(passage, group));
      } else {
        bends.add(passage.straight() ? straight(passage, group) : turn(passage, group));
      }
    }
  }

  /** The curve that continues a line's path from this arm, if any does. */
  @Nullable Bend onward(String line, Arm arm) {
    return bendsAt(line, arm).filter(bend -> !bend.passage().branch()).findFirst().orElse(null);
  }

  Stream<Bend> bendsAt(String line, Arm arm) {
    return bends.stream()
        .filter(bend -> bend.passage().line().equals(line))
        .filter(bend -> bend.passage().uses(arm));
  }

  /** How far from the joint a line's lane on this arm begins. */
  double setback(String line, Arm arm) {
    return bendsAt(line, arm)
        .min(Comparator.comparing(bend -> bend.passage().branch()))
        .map(bend -> bend.setback(arm))
        .orElseGet(() -> end(line, arm));
  }

  /** How far from the joint a line that ends here does so: at the first line across its way. */
  double end(String line, Arm arm) {
    if (joint.barred.contains(arm)) {
      return bar(arm);
    }
    if (joint.diagonal != null) {
      return joint.diagonal.along(arm, line);
    }
    if (joint.hub()) {
      return 0.5 * hubRadius();
    }
    return joint.serves(line) ? joint.lastCrossing(arm, true) : 0;
  }

  /** How far from the joint the bar across an arm lies: just clear of the junction. */
  double bar(Arm arm) {
    double curves =
        bends.stream()
            .filter(bend -> bend.passage().uses(arm))
            .mapToDouble(bend -> bend.setback(arm))
            .max()
            .orElse(0);
    return Math.max(curves, joint.hub() ? clearOfHub() : clearOfCrossings(arm));
  }

  /** Where a hub is only a corner, there is nothing to keep clear of. */
  private double clearOfHub() {
    return joint.arms.size() > 2 ? hubRadius() : 0;
  }

  private double clearOfCrossings(Arm arm) {
    return joint.lastCrossing(arm, false) + InterchangeBars.SETBACK * lineMeasures.pitch();
  }

  /** How much of an arm the curves, the crossing lines and the marker take. */
  double taken(Arm arm) {
    if (joint.barred.contains(arm)) {
      return bar(arm) + MARKER * lineMeasures.pitch();
    }
    double taken = joint.lastCrossing(arm, false);
    if (joint.station() && joint.barred.isEmpty()) {
      taken += joint.hub() ? hubRadius() : MARKER * lineMeasures.pitch();
    }
    for (String line : arm.lines()) {
      taken = Math.max(taken, bendsAt(line, arm).mapToDouble(b -> b.setback(arm)).max().orElse(0));
    }
    return taken;
  }

  /**
   * Whether the marker is to lie square to the tracks, over the corners that the turning lines cut.
   * Otherwise it goes over the middles of their curves.
   */
  boolean squared() {
    return joint.lines().stream().allMatch(joint::serves)
        && (joint.arms.size() > 2
            || joint.arms.stream().mapToInt(arm -> arm.lines().size()).sum() > 2 * passages.size());
  }

  /** Whether lines may cross here in the open. */
  boolean interlaced() {
    return joint.tangled() || (joint.station() && !joint.lines().stream().allMatch(joint::serves));
  }

  Interlace interlace() {
    double radius = 0;
    for (Arm arm : joint.arms) {
      radius =
          Math.max(radius, new Point(taken(arm), Math.max(edge(arm, 1), edge(arm, -1))).length());
    }
    List<String> turning =
        joint.lines().stream()
            .filter(
                line ->
                    joint.armsOf(line).size() != 2
                        || passages.stream()
                            .noneMatch(way -> way.line().equals(line) && way.straight()))
            .toList();
    return new Interlace(Box.disc(joint.at, radius), turning);
  }

  /** Large enough that neighbouring bundles are apart where they come out from under it. */
  double hubRadius() {
    double least = 1.25 * lineMeasures.pitch();
    double apart = 0;
    for (Arm arm : joint.arms) {
      least =
          Math.max(
              least, Math.max(edge(arm, 1), edge(arm, -1)) + HUB_MARGIN * lineMeasures.pitch());
      for (Arm other : joint.arms) {
        double sin = arm.direction(0).cross(other.direction(0));
        double cos = arm.direction(0).dot(other.direction(0));
        if (sin > TINY && cos > -0.5) {
          double a = Math.max(0, edge(arm, 1));
          double b = Math.max(0, edge(other, -1));
          apart = Math.max(apart, Math.sqrt(a * a + b * b + 2 * a * b * cos) / sin);
        }
      }
    }
    return Math.max(least, Math.min(apart, HUB_GROWTH * least));
  }

  /** How far a bundle reaches to the right of its arm (side 1) or to the left (side -1). */
  private double edge(Arm arm, int side) {
    double lane = arm.lines().stream().mapToDouble(line -> side * arm.offset(line)).max().orElse(0);
    return lane + lineMeasures.pitch() / 2;
  }

  /**
   * Lines that turn together do so about one centre. They turn tightly under a marker, and where
   * they cross their own bundle, so as to cross it squarely.
   */
  private Bend turn(Passage passage, List<Passage> group) {
    int hand = passage.hand();
    ToDoubleFunction<Passage> inside = way -> -hand * way.in().offset(way.line());
    ToDoubleFunction<Passage> outside = way -> hand * way.out().offset(way.line());
    double innermostIn = group.stream().mapToDouble(inside).max().orElseThrow();
    double innermostOut = group.stream().mapToDouble(outside).max().orElseThrow();
    double depth =
        Math.min(
            innermostIn - inside.applyAsDouble(passage),
            innermostOut - outside.applyAsDouble(passage));
    boolean marked = group.stream().anyMatch(way -> joint.hides(way.line()));
    boolean crosses =
        edge(passage.in(), -hand) > innermostIn + lineMeasures.pitch()
            || edge(passage.out(), hand) > innermostOut + lineMeasures.pitch();
    double wanted = lineMeasures.cornerRadius() * (group.size() == 1 ? 1 : 0.8);
    if (marked) {
      wanted = Math.min(wanted, (squared() ? TIGHTEST : 1) * lineMeasures.pitch());
    } else if ((crosses && !changesSides(passage)) || (joint.station() && !joint.covered())) {
      wanted = Math.min(wanted, 1.4 * lineMeasures.pitch());
    }
    double room = Math.min(passage.in().room() - innermostOut, passage.out().room() - innermostIn);
    double radius = Math.min(Math.min(wanted, room), 0.3 * joint.at.length());
    return fillet(passage, Math.max(TIGHTEST * lineMeasures.pitch(), radius) + depth);
  }

  /**
   * Whether a line from the same arm turns the other way across it. Wide curves make that a clean
   * X.
   */
  private boolean changesSides(Passage passage) {
    return passages.stream()
        .filter(other -> !other.straight() && !other.sameWay(passage))
        .anyMatch(
            other ->
                (other.uses(passage.in()) || other.uses(passage.out()))
                    && joint.cross(passage, other));
  }

  private Bend fillet(Passage passage, double radius) {
    for (double tried = radius; tried > 0.01; tried *= 0.7) {
      Bend bend = Bend.fillet(passage, tried);
      if (bend != null) {
        return bend;
      }
    }
    return Bend.biarc(passage, lineMeasures.pitch(), lineMeasures.pitch(), 1);
  }

  /** Makes a line's curves at an arm smaller, where they overlap those at its other end. */
  void tighten(String line, Arm arm) {
    for (Bend bend : bendsAt(line, arm).toList()) {
      Bend tighter = bend;
      if (bend.curve().size() == 2) {
        tighter = Bend.biarc(bend.passage(), 0.8 * bend.leaves(), 0.8 * bend.reaches(), 1);
      } else if (bend.curve().size() == 1
          && bend.curve().get(0) instanceof Segment.Arc arc
          && arc.radius() > 0.02) {
        tighter = fillet(bend.passage(), 0.85 * arc.radius());
      }
      bends.set(bends.indexOf(bend), tighter);
    }
  }

  /** In the open, the curves start far enough out for the innermost to be round. */
  private Bend throughHub(Passage passage, List<Passage> group) {
    double setback = joint.barred.isEmpty() ? 0.7 * hubRadius() : 0;
    if (!group.stream().allMatch(way -> joint.hides(way.line()))) {
      Point in = passage.in().direction(0);
      Point out = passage.out().direction(0);
      double innermost =
          group.stream()
              .mapToDouble(way -> -way.hand() * way.in().offset(way.line()))
              .max()
              .orElseThrow();
      double tangent = in.plus(out).length() / in.minus(out).length();
      double swerve = Math.abs(passage.swerve());
      double round =
          (innermost + 1.4 * lineMeasures.pitch()) * tangent + (swerve < TINY ? 0 : 0.3 + swerve);
      round = tangent > 0.01 ? Math.max(round, lineMeasures.cornerRadius()) : round;
      double room = Math.min(passage.in().room(), passage.out().room());
      setback = Math.max(setback, Math.min(round, room));
    }
    return Bend.biarc(passage, setback, setback, 1);
  }

  /**
   * Lines that move aside together do so in concentric S-curves, as gently as there is room for.
   * Lines that change sides at a station, or have no room beside it, do so wholly under its marker.
   */
  private Bend straight(Passage passage, List<Passage> group) {
    double swerve = passage.swerve();
    if (Math.abs(swerve) < TINY) {
      return new Bend(passage, 0, 0, List.of());
    }

    double widest = group.stream().mapToDouble(way -> Math.abs(way.swerve())).max().orElseThrow();
    double length = 0.4 + 1.8 * widest;
    double leaves = halfSwerve(passage.in(), length);
    double reaches = halfSwerve(passage.out(), length);
    Arm clear = clearArm(passage, group.size(), length);
    boolean cramped = clear == null || clear.room() - clearFrom(clear) < length;
    if (joint.hides(passage.line()) && (cramped || plaited(group))) {
      double middle = joint.middleCrossing(passage.in());
      double half = HIDDEN * lineMeasures.pitch();
      return Bend.jog(passage, half + middle, half - middle);
    }
    if (clear != null) {
      double start = clearFrom(clear);
      double end =
          Math.min(start + GENTLEST * length, Math.max(clear.room(), start + STEEPEST * length));
      leaves = clear.equals(passage.in()) ? end : -start;
      reaches = clear.equals(passage.in()) ? -start : end;
    }
    double middle =
        group.stream()
            .filter(way -> Math.abs(way.swerve() - swerve) < TINY)
            .mapToDouble(way -> way.out().offset(way.line()))
            .average()
            .orElseThrow();
    double span = leaves + reaches;
    double radius = (span * span + swerve * swerve) / (4 * Math.abs(swerve));
    double inward = Math.signum(swerve) * (passage.out().offset(passage.line()) - middle) / radius;
    inward = Math.max(-0.8, Math.min(0.8, inward));
    return Bend.biarc(passage, leaves, reaches, (1 - inward) / (1 + inward));
  }

  private static boolean plaited(List<Passage> group) {
    return group.stream().anyMatch(way -> group.stream().anyMatch(way::plaits));
  }

  private double halfSwerve(Arm arm, double length) {
    double room = joint.barred.contains(arm) ? clearOfCrossings(arm) : arm.room();
    return Math.min(length / 2, Math.max(room, lineMeasures.pitch()));
  }

  /** The arm on which lines can swerve clear of the marker and of all other lines, if any. */
  private @Nullable Arm clearArm(Passage passage, int through, double length) {
    return Stream.of(passage.in(), passage.out())
        .filter(arm -> arm.lines().size() == through && !joint.barred.contains(arm))
        .filter(arm -> arm.utmost() - clearFrom(arm) > STEEPEST * length)
        .max(Comparator.comparingDouble(Arm::room))
        .orElse(null);
  }

  private double clearFrom(Arm arm) {
    boolean marked = joint.station() && joint.barred.isEmpty();
    return Math.max(0, joint.lastCrossing(arm, false))
        + (marked ? 0.6 : 0.3) * lineMeasures.pitch();
  }
}
