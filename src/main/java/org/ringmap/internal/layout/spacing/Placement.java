package org.ringmap.internal.layout.spacing;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.model.layout.Polar;

/**
 * A drawing while it is being worked on: the variables' values, the leg that each stop lies on, and
 * the seat of each name. Places are as on a page, with y pointing down.
 */
final class Placement {
  /** Fixed vertices on one ring or spoke may disagree by this much, in layout units. */
  private static final double AGREED = 0.01;

  /** In a drawing of more points than this, the pulls on its middle add up to more. */
  private static final double FIRM_FOR_POINTS = 900;

  final Variables grid;
  final Room room;
  final NameSites sites;
  final double[] x;

  /** By leg, the point of its first stop; the entry after it tells where its stops end. */
  final int[] firstStop;

  /** By label of the {@link NameModel}; null until it is seated. */
  final @Nullable Seat[] seats;

  boolean landscape;

  /** The weight on the square of a least length or gap that is missed. */
  double firm;

  /** From a station to the next, in layout units, when the whole was last reviewed. */
  double medianStep = 1;

  /** Half the short side under which the sheet may not shrink. */
  double leastHalf;

  /** The variables that are held where they are. */
  BitSet frozen = new BitSet();

  private Set<Integer> onTheirLegs = Set.of();

  /** The corner of the sheet that is kept for the legend: bit 0 for right, and 1 for bottom. */
  int legendCorner;

  // By point, as of the last refresh. The joints of a hub lie on the centre.
  final int[] ring;
  final int[] spoke;
  final int[] leg;
  final double[] radius;
  final double[] angle;
  final double[] sin;
  final double[] cos;
  final double[] px;
  final double[] py;

  /** With all variables zero, and each stop on the leg that the shape gives it. */
  static Placement of(Shape shape, NameModel names) {
    Variables grid = new Variables(shape);
    Room room = new Room(grid);
    int[] firstStop = new int[grid.legs().size() + 1];
    firstStop[0] = grid.joints();
    for (int l = 0; l < grid.legs().size(); l++) {
      firstStop[l + 1] = firstStop[l] + grid.legs().get(l).stops().size();
    }
    return new Placement(
        grid,
        room,
        new NameSites(grid, room, names),
        new double[grid.size()],
        firstStop,
        new Seat[names.labels().size()]);
  }

  private Placement(
      Variables grid,
      Room room,
      NameSites sites,
      double[] x,
      int[] firstStop,
      @Nullable Seat[] seats) {
    this.grid = grid;
    this.room = room;
    this.sites = sites;
    this.x = x;
    this.firstStop = firstStop;
    this.seats = seats;
    firm = TrackTerms.FIRM * Math.max(1, grid.points() / FIRM_FOR_POINTS);
    ring = new int[grid.points()];
    spoke = new int[ring.length];
    leg = new int[ring.length];
    radius = new double[ring.length];
    angle = new double[ring.length];
    sin = new double[ring.length];
    cos = new double[ring.length];
    px = new double[ring.length];
    py = new double[ring.length];
  }

  Placement copy() {
    Placement copy = new Placement(grid, room, sites, x.clone(), firstStop.clone(), seats.clone());
    copy.landscape = landscape;
    copy.firm = firm;
    copy.leastHalf = leastHalf;
    copy.frozen = frozen;
    copy.onTheirLegs = onTheirLegs;
    copy.medianStep = medianStep;
    copy.legendCorner = legendCorner;
    copy.refresh();
    return copy;
  }

  /** What it takes to go back to a drawing. */
  static final class Snapshot {
    private final double[] x;
    private final int[] firstStop;
    private final @Nullable Seat[] seats;

    private Snapshot(Placement at) {
      x = at.x.clone();
      firstStop = at.firstStop.clone();
      seats = at.seats.clone();
    }
  }

  Snapshot snapshot() {
    return new Snapshot(this);
  }

  void restore(Snapshot saved) {
    System.arraycopy(saved.x, 0, x, 0, x.length);
    System.arraycopy(saved.firstStop, 0, firstStop, 0, firstStop.length);
    System.arraycopy(saved.seats, 0, seats, 0, seats.length);
    refresh();
  }

  /** Where a point lies, with an angle that goes on as those of the cylinder's targets. */
  Polar place(int point) {
    return new Polar(radius[point], angle[point] - grid.wound(point));
  }

  /** Takes the stop before the bend at a leg's end round it (way 1), or the one after it back. */
  void passCorner(int before, int way) {
    int onto = way > 0 ? before + 1 : before;
    int stop = firstStop[before + 1] - (way > 0 ? 1 : 0);
    double free = way > 0 ? gap(onto, 0) : gap(onto, stops(onto));
    double bend = along(onto, way > 0 ? 0 : stops(onto) + 1);
    x[grid.own(stop)] = bend + way * Math.min(0.5, free / 2) / stride(onto);
    firstStop[before + 1] -= way;
    refresh();
  }

  /** Takes stops round corners where that plainly evens out their spacing. Tells if it took any. */
  boolean evenOutCorners() {
    boolean any = false;
    for (int before = 0; before + 2 < firstStop.length; before++) {
      for (int way = -1; way <= 1; way += 2) {
        int from = way > 0 ? before : before + 1;
        if (mayPassCorner(before, way)) {
          int count = stops(from);
          double toBend = gap(from, way > 0 ? count : 0);
          double behind = gap(from, way > 0 ? count - 1 : 1);
          double beyond = way > 0 ? gap(before + 1, 0) : gap(before, stops(before));
          if (toBend < 0.7 && beyond > behind + 0.8) {
            passCorner(before, way);
            any = true;
            break;
          }
        }
      }
    }
    return any;
  }

  /** Call this after a change to the variables or to the stops' legs. */
  void refresh() {
    for (int joint = 0; joint < grid.joints(); joint++) {
      Variables.End end = grid.joint(joint);
      leg[joint] = -1;
      locate(joint, end.ring(), end.spoke(), end.turns());
    }
    for (int l = 0; l + 1 < firstStop.length; l++) {
      Variables.End start = grid.start(l);
      for (int stop = firstStop[l]; stop < firstStop[l + 1]; stop++) {
        leg[stop] = l;
        if (grid.isArc(l)) {
          locate(stop, start.ring(), grid.own(stop), 0);
        } else {
          locate(stop, grid.own(stop), start.spoke(), start.turns());
        }
      }
    }
  }

  private void locate(int point, int itsRing, int itsSpoke, int turns) {
    ring[point] = itsRing;
    spoke[point] = itsSpoke;
    double r = x[itsRing] > Variables.LEAST_RADIUS ? x[itsRing] : Variables.LEAST_RADIUS;
    radius[point] = room.isHub(point) ? 0 : r;
    double turned = x[itsSpoke] + Variables.TURN * turns;
    if (turned != angle[point] || sin[point] == cos[point]) {
      angle[point] = turned;
      sin[point] = Angles.sin(turned);
      cos[point] = Angles.cos(turned);
    }
    px[point] = radius[point] * sin[point];
    py[point] = -radius[point] * cos[point];
  }

  /** By variable, how many points lie on it. */
  int[] crowds() {
    int[] crowds = new int[x.length];
    for (int point = 0; point < px.length; point++) {
      crowds[ring[point]]++;
      crowds[spoke[point]]++;
    }
    return crowds;
  }

  /** Puts what is fixed in its place for good, and tells whether this shape allows that. */
  boolean hold(Holds holds) {
    onTheirLegs = holds.onTheirLegs();
    frozen = new BitSet();
    for (Tie tie : ties(holds.fixed())) {
      if (frozen.get(tie.variable()) && Math.abs(tie.miss(x)) > AGREED) {
        return false;
      }
      x[tie.variable()] = tie.value();
      frozen.set(tie.variable());
    }
    refresh();
    return true;
  }

  /** Those that put some vertices at their targets. */
  List<Tie> ties(Set<Integer> vertices) {
    return vertices.isEmpty()
        ? List.of()
        : Tie.toPlaces(this, grid.cylinder().targets(), vertices::contains);
  }

  /** Whether the stop before a bend may go round it (way 1), or the one after it back. */
  boolean mayPassCorner(int before, int way) {
    int stop = firstStop[before + 1] - (way > 0 ? 1 : 0);
    return room.isBend(grid.end(before).joint())
        && stops(way > 0 ? before : before + 1) > 0
        && !frozen.get(grid.own(stop))
        && !onTheirLegs.contains(grid.vertex(stop));
  }

  /** Adds the length of a leg to the open term. */
  void addLength(ConvexModel model, int onLeg) {
    double stride = stride(onLeg);
    model.slope(alongVariable(onLeg, stops(onLeg) + 1), stride);
    model.slope(alongVariable(onLeg, 0), -stride);
    if (grid.isArc(onLeg)) {
      model.slope(grid.start(onLeg).ring(), grid.length(x, onLeg) / Math.abs(stride));
    }
  }

  int stops(int onLeg) {
    return firstStop[onLeg + 1] - firstStop[onLeg];
  }

  /** The points of a leg are counted from 0, its first joint, to one more than its stops. */
  int point(int onLeg, int index) {
    return index == 0
        ? grid.start(onLeg).joint()
        : index > stops(onLeg) ? grid.end(onLeg).joint() : firstStop[onLeg] + index - 1;
  }

  /** The variable that moves a point of a leg along it. */
  int alongVariable(int onLeg, int index) {
    int point = point(onLeg, index);
    return grid.isArc(onLeg) ? spoke[point] : ring[point];
  }

  /** The angle of a point of an arc, or the radius of a point of a spoke. */
  double along(int onLeg, int index) {
    if (index > 0 && index <= stops(onLeg)) {
      return x[grid.own(firstStop[onLeg] + index - 1)];
    }
    Variables.End end = index == 0 ? grid.start(onLeg) : grid.end(onLeg);
    return grid.isArc(onLeg) ? end.angle(x) : x[end.ring()];
  }

  /** The length of track in one unit of {@link #along}, negative where that falls on the way. */
  double stride(int onLeg) {
    return grid.sense(onLeg) * (grid.isArc(onLeg) ? grid.start(onLeg).radius(x) : 1);
  }

  /** The track from a point of a leg to the next. It is negative while they are out of order. */
  double gap(int onLeg, int index) {
    return stride(onLeg) * (along(onLeg, index + 1) - along(onLeg, index));
  }

  void spreadStops(int onLeg) {
    int count = stops(onLeg);
    double from = along(onLeg, 0);
    double to = along(onLeg, count + 1);
    for (int i = 1; i <= count; i++) {
      x[grid.own(firstStop[onLeg] + i - 1)] = from + (to - from) * i / (count + 1);
    }
  }

  /** Adds to the open term a point's movement in the direction of a vector, times its length. */
  void addMovement(ConvexModel model, int point, double dx, double dy) {
    if (radius[point] > 0) {
      model.slope(ring[point], dx * sin[point] - dy * cos[point]);
      model.slope(spoke[point], radius[point] * (dx * cos[point] + dy * sin[point]));
    }
  }

  /** The same, but a stop is carried by the ends of its leg, and does not slide between them. */
  void addCarriedMovement(ConvexModel model, int point, double dx, double dy) {
    int onLeg = leg[point];
    if (onLeg < 0) {
      addMovement(model, point, dx, dy);
    } else {
      double share = (point - firstStop[onLeg] + 1.0) / (stops(onLeg) + 1);
      addMovement(model, onLeg, share, px[point], py[point], dx, dy);
    }
  }

  /** The same for the place (px, py) on a leg, a share of the way from its start to its end. */
  void addMovement(
      ConvexModel model, int onLeg, double share, double atX, double atY, double dx, double dy) {
    Variables.End start = grid.start(onLeg);
    Variables.End end = grid.end(onLeg);
    double outward = (dx * atX + dy * atY) / Math.sqrt(atX * atX + atY * atY + 1e-12);
    double clockwise = dy * atX - dx * atY;
    model.slope(start.ring(), (1 - share) * outward);
    model.slope(end.ring(), share * outward);
    model.slope(start.spoke(), (1 - share) * clockwise);
    model.slope(end.spoke(), share * clockwise);
  }
}
