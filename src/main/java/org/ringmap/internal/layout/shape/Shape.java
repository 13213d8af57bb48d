package org.ringmap.internal.layout.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.orthoradial.Drawing;

/** A direction for every piece of track, which has passed the paper's validity test. */
public final class Shape {
  private final Cylinder cylinder;
  private final List<Integer> labels;
  private final Skeleton skeleton;
  private final SkeletonRepresentation represented;
  private final List<List<Integer>> mendedCycles;
  private final int corners;
  private final int hairpins;

  Shape(
      Cylinder cylinder,
      List<Integer> labels,
      Skeleton skeleton,
      SkeletonRepresentation represented,
      List<List<Integer>> mendedCycles) {
    this.cylinder = cylinder;
    this.labels = labels;
    this.skeleton = skeleton;
    this.represented = represented;
    this.mendedCycles = List.copyOf(mendedCycles);
    corners = countCorners();
    hairpins = countHairpins();
  }

  /**
   * The shape that fits a cylinder best. It needs a cylinder, whose vertices have at most four
   * ports. Every monotone cycle is mended, so the result can always be drawn.
   */
  public static Shape of(Cylinder cylinder, ShapeWeights shapeWeights) {
    return new CycleMender(cylinder, shapeWeights, CycleMender.MOST_REMEDIES).mend();
  }

  public Cylinder cylinder() {
    return cylinder;
  }

  public Skeleton skeleton() {
    return skeleton;
  }

  /**
   * The direction at a dart's end of its span, going from the span's {@code from} to its {@code
   * to}.
   */
  public int label(int dart) {
    return labels.get(dart);
  }

  /** By dart. On one cylinder, shapes with the same labels are the same. */
  public List<Integer> labels() {
    return List.copyOf(labels);
  }

  /** Whether a span runs along one ring all the way. */
  public boolean isArc(int span) {
    return label(2 * span) % 2 == 0 && label(2 * span) == label(2 * span + 1);
  }

  /**
   * Whether another shape has the same legs between the same joints, wherever its stations lie on
   * them.
   */
  public boolean sameDirections(Shape other) {
    List<Leg> legs = skeleton.legs();
    List<Leg> others = other.skeleton.legs();
    return cylinder.equals(other.cylinder)
        && legs.size() == others.size()
        && IntStream.range(0, legs.size())
            .allMatch(
                i ->
                    legs.get(i).label() == others.get(i).label()
                        && legs.get(i).to() == others.get(i).to());
  }

  /** The spans of each monotone cycle that was found on the way. */
  public List<List<Integer>> mendedCycles() {
    return mendedCycles;
  }

  /** Rectangulates the shape, and draws it by the paper's flows. */
  public Witness witness() {
    Drawing drawing = Drawing.of(represented.representation());
    return new Witness(
        IntStream.range(0, skeleton.joints().size()).mapToObj(drawing::radius).toList(),
        IntStream.range(0, skeleton.legs().size())
            .mapToObj(leg -> represented.sweep(drawing, leg))
            .toList(),
        drawing);
  }

  /**
   * Turns, counted once for every line that makes them. Those at a hub depend on angles, and are
   * left out.
   */
  public int corners() {
    return corners;
  }

  private int countCorners() {
    PlaneGraph graph = cylinder.graph();
    int corners = 0;
    for (Chain chain : skeleton.chains()) {
      for (int leg = chain.firstLeg() + 1; leg <= chain.lastLeg(); leg++) {
        corners += graph.lineCount(skeleton.legs().get(leg).span());
      }
    }
    for (int vertex : skeleton.joints()) {
      if (vertex != Skeleton.BEND) {
        corners += cornersAt(vertex);
      }
    }
    return corners;
  }

  /** How often a line comes into a split station, and leaves it the way it came. */
  public int hairpins() {
    return hairpins;
  }

  private int countHairpins() {
    PlaneGraph graph = cylinder.graph();
    int hairpins = 0;
    for (int span = 0; span < graph.spans().size(); span++) {
      if (graph.spans().get(span).kind() == Span.Kind.CONNECTOR) {
        Map<Integer, Integer> before = turnsOff(2 * span);
        hairpins +=
            (int)
                turnsOff(2 * span + 1).entrySet().stream()
                    .filter(after -> after.getValue().equals(before.get(after.getKey())))
                    .count();
      }
    }
    return hairpins;
  }

  /** By line, the direction in which it goes on from the tail of a dart. */
  private Map<Integer, Integer> turnsOff(int dart) {
    Map<Integer, Integer> directions = new HashMap<>();
    for (PlaneGraph.Turn turn : cylinder.graph().turns(cylinder.graph().tail(dart))) {
      if (turn.dartA() == dart || turn.dartB() == dart) {
        directions.put(
            turn.line(), directionBit(turn.dartA() == dart ? turn.dartB() : turn.dartA()));
      }
    }
    return directions;
  }

  /** How much track runs against its real heading, in spans that are turned right round. */
  public double backwards() {
    double backwards = 0;
    for (int dart = 0; dart < labels.size(); dart++) {
      double off = Math.abs(labels.get(dart) - cylinder.heading(dart / 2));
      if (off > 1 && cylinder.graph().span(dart).kind() == Span.Kind.TRACK) {
        backwards += (off - 1) / 2;
      }
    }
    return backwards;
  }

  /** A line makes one corner at a vertex if it has a dart there with none opposite, and goes on. */
  private int cornersAt(int vertex) {
    List<PlaneGraph.Turn> turns = cylinder.graph().turns(vertex);
    int[] directions = new int[cylinder.graph().services().network().lines().size()];
    for (PlaneGraph.Turn turn : turns) {
      directions[turn.line()] |= directionBit(turn.dartA()) | directionBit(turn.dartB());
    }
    int turning = 0;
    for (int bits : directions) {
      turning += (bits & 3) != bits >> 2 ? 1 : 0;
    }
    return turning;
  }

  private int directionBit(int dart) {
    return 1 << Math.floorMod(labels.get(dart) + cylinder.offset(dart), 4);
  }
}
