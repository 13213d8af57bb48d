package org.ringmap.internal.read.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.ringmap.internal.read.common.Plane;

/**
 * Finds how a train goes on from the end of each fragment of a line. It never reverses, so the two
 * branches of a fork are joined to the trunk and not to each other, and a line that crosses itself
 * does not turn there.
 */
final class Joints {
  /** Fragments this many metres apart are meant to touch. */
  static final double TOUCHING = 30;

  /** Two loose ends that point at each other are joined over this many metres. */
  private static final double WIDEST_GAP = 500;

  /** The same for two that come from opposite sides but miss each other. */
  private static final double SIDESTEP = 100;

  private static final double COS_SMOOTH_TURN = 0.5;
  private static final double COS_SHARPEST_TURN = -0.87;
  private static final double COS_FACING = 0.7;

  /** A place on a strand, and the way along it: forwards (1) or backwards (-1). */
  record Position(int strand, double measure, int direction) {
    Position reversed() {
      return new Position(strand, measure, -direction);
    }
  }

  /** A train that reaches one position can go on from the other. */
  record Joint(Position from, Position to, double gap) {
    boolean bridgesGap() {
      return gap > TOUCHING;
    }
  }

  private record Option(Joint joint, double straightness) {}

  private final TrackIndex tracks;

  private Joints(TrackIndex tracks) {
    this.tracks = tracks;
  }

  /**
   * Every joint, in both directions. An end that touches nothing may join track within the reach,
   * and one that is closed joins none.
   */
  static List<Joint> of(TrackIndex tracks, double reach, Predicate<Coordinate> closed) {
    Joints finder = new Joints(tracks);
    List<Joint> joints = new ArrayList<>();
    List<Position> loose = new ArrayList<>();
    for (Position end : ends(tracks)) {
      if (closed.test(finder.place(end))) {
        continue;
      }
      List<Joint> found = finder.onwardFrom(end, Math.min(reach, TOUCHING));
      joints.addAll(found);
      if (found.isEmpty()) {
        loose.add(end);
      }
    }
    for (Position end : loose) {
      List<Joint> across = finder.acrossGap(end, loose);
      joints.addAll(across.isEmpty() ? finder.onwardFrom(end, reach) : across);
    }
    return joints.stream()
        .<Joint>mapMulti(
            (joint, both) -> {
              both.accept(joint);
              both.accept(new Joint(joint.to().reversed(), joint.from().reversed(), joint.gap()));
            })
        .distinct()
        .toList();
  }

  /** Both ends of each strand, facing outwards. */
  static List<Position> ends(TrackIndex tracks) {
    List<Position> ends = new ArrayList<>();
    for (int s = 0; s < tracks.strands().size(); s++) {
      ends.add(new Position(s, 0, -1));
      ends.add(new Position(s, tracks.strands().get(s).length(), 1));
    }
    return ends;
  }

  private List<Joint> onwardFrom(Position end, double reach) {
    Vector2D arriving = arriving(end);
    List<Option> options = new ArrayList<>();
    for (TrackIndex.Pass pass : tracks.passes(place(end), reach)) {
      if (pass.strand() == end.strand() && Math.abs(pass.measure() - end.measure()) < reach) {
        continue;
      }
      Polyline strand = tracks.strands().get(pass.strand());
      for (int direction : new int[] {1, -1}) {
        double room = direction > 0 ? strand.length() - pass.measure() : pass.measure();
        if (room > 0.01) {
          Position onward = new Position(pass.strand(), pass.measure(), direction);
          double straightness = arriving.dot(strand.heading(pass.measure(), direction));
          options.add(new Option(new Joint(end, onward, pass.distance()), straightness));
        }
      }
    }
    List<Joint> smooth =
        options.stream()
            .filter(o -> o.straightness() > COS_SMOOTH_TURN)
            .map(Option::joint)
            .toList();
    if (smooth.isEmpty()) {
      return options.stream()
          .filter(option -> option.straightness() > COS_SHARPEST_TURN)
          .max(Comparator.comparingDouble(Option::straightness))
          .map(Option::joint)
          .stream()
          .toList();
    }
    double least = smooth.stream().mapToDouble(Joint::gap).min().orElseThrow();
    return smooth.stream().filter(joint -> joint.gap() <= least + 1).toList();
  }

  private List<Joint> acrossGap(Position end, List<Position> loose) {
    List<Joint> facing = new ArrayList<>();
    for (Position other : loose) {
      double gap = Plane.distance(place(end), place(other));
      if (gap <= WIDEST_GAP) {
        Vector2D across = Polyline.unit(place(end), place(other));
        boolean opposed = arriving(end).dot(arriving(other)) < -COS_SMOOTH_TURN;
        boolean pointing =
            arriving(end).dot(across) > COS_FACING && arriving(other).dot(across) < -COS_FACING;
        if (pointing || (opposed && gap <= SIDESTEP && other.strand() != end.strand())) {
          facing.add(new Joint(end, other.reversed(), gap));
        }
      }
    }
    return facing.stream().min(Comparator.comparingDouble(Joint::gap)).stream().toList();
  }

  private Coordinate place(Position position) {
    return tracks.strands().get(position.strand()).at(position.measure());
  }

  private Vector2D arriving(Position end) {
    return tracks.strands().get(end.strand()).heading(end.measure(), -end.direction()).negate();
  }
}
