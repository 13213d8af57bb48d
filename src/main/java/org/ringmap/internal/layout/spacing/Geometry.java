package org.ringmap.internal.layout.spacing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.scene.Scene;

/** A drawing of a shape, free of collisions: where each leg runs, and where each vertex lies. */
public final class Geometry {

  /** A plain vertex on its leg, its angle going on from that of the chain's first joint. */
  public record Stop(int vertex, Polar at) {}

  private final Placement at;
  private final Variables grid;
  private final NameModel names;
  private final double cost;
  private final double strain;
  private final double bearing;
  private final double lettering;
  private final double crowding;
  private final double shortSide;

  /** The labels near what could move. */
  private final BitSet touched;

  /** By label. */
  private final List<Point> middles;

  // By point.

  private final double[] errors;

  /** The drawing as its terms were last stated, all of them. */
  Geometry(Relaxation whole, Aims aims, BitSet touched, double crowding) {
    this.touched = touched;
    at = whole.at.copy();
    grid = at.grid;
    names = aims.names();
    cost = whole.model.energy() / aims.perScore();
    strain = whole.strain / aims.perScore();
    bearing = whole.bearings.mean;
    lettering = whole.lettering / aims.perScore();
    this.crowding = crowding;
    shortSide = whole.sheet.shortSide(whole.sheet.extent(whole.names.placer, point -> true));
    middles =
        Arrays.stream(whole.names.placer.boxes()).map(box -> new Point(box.x, box.y)).toList();

    errors = new double[grid.points()];

    int[] stations = at.sites.stationPoints();
    for (int i = 0; i < stations.length; i++) {
      errors[stations[i]] = Math.toDegrees(whole.bearings.errors[i]);
    }
  }

  public Shape shape() {
    return grid.shape();
  }

  /** Where a leg begins. Within a chain, angles go on from leg to leg. */
  public Polar start(int leg) {
    return position(grid.start(leg));
  }

  public Polar end(int leg) {
    return position(grid.end(leg));
  }

  public double length(int leg) {
    return grid.length(at.x, leg);
  }

  public List<Stop> stops(int leg) {
    return IntStream.range(at.firstStop[leg], at.firstStop[leg + 1])
        .mapToObj(stop -> new Stop(grid.vertex(stop), new Polar(at.radius[stop], at.angle[stop])))
        .toList();
  }

  /** Where each vertex lies, with angles that go on as those of the cylinder's targets. */
  public List<Polar> places() {
    return new AbstractList<>() {
      @Override
      public Polar get(int vertex) {
        return at.place(grid.point(vertex));
      }

      @Override
      public int size() {
        return grid.graph().vertices().size();
      }
    };
  }

  /** Turns, counted once for every line that makes them. */
  public int corners() {
    return shape().corners() + Hub.corners(grid, at.room, at.x);
  }

  /** How often a line doubles back between two stations. */
  public int uTurns() {
    return at.room.jogs().uTurns(at.room);
  }

  /** The length of one layout unit with the drawing and its names fitted to A2. */
  public double millimetresPerUnit() {
    return SheetTerms.A2 / Scene.POINTS_PER_MM / shortSide;
  }

  /** Tails that turn aside for their last station count 1, and for their last two, a half. */
  public double hooks() {
    double hooks = 0;
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      if (at.room.bends(leg) == 1
          && (grid.isTerminus(grid.start(leg)) || grid.isTerminus(grid.end(leg)))) {
        hooks += Math.max(0, 1 - at.stops(leg) / 2.0);
      }
    }
    return hooks;
  }

  /**
   * What the drawing adds to a layout's score: the size of its sheet, crowded names, bearings, and
   * uneven or cramped track.
   */
  public double blemishes() {
    return cost;
  }

  /** The part of that which comes of the names and the size of their type. */
  public double lettering() {
    return lettering;
  }

  /** What the labels that can move have lost to overlaps and new makeshifts, in blemishes. */
  public double crowding() {
    return crowding;
  }

  /** Whether the sheet lies on its side. */
  public boolean isLandscape() {
    return at.landscape;
  }

  /** The part of that which is not the size of the sheet, and which work can mostly mend. */
  public double strain() {
    return strain;
  }

  /** The mean bearing error in degrees, from a sample of the pairs of stations. */
  public double bearing() {
    return bearing;
  }

  /** The same for one station; 0 at any other vertex. */
  public double bearing(int vertex) {
    return errors[grid.point(vertex)];
  }

  /**
   * Where the names and the badges have room. One that was kept has the place that it came with.
   */
  public NamePlan plan() {
    List<NamePlan.Place> places = new ArrayList<>();
    for (int label = 0; label < at.seats.length; label++) {
      Seat seat = Objects.requireNonNull(at.seats[label]);
      NameModel.Owner owner = names.owners().get(label);
      boolean stayed = seat.kept() || !touched.get(label);
      places.add(
          stayed && owner.start() != null
              ? owner.start()
              : new NamePlan.Place(
                  owner.station(),
                  middles.get(label),
                  false,
                  seat.slant(),
                  seat.block().rows().size(),
                  seat.block().height(),
                  seat.scale(),
                  false));
    }
    return new NamePlan(names.em(), places);
  }

  /** Not to be changed. */
  Placement placement() {
    return at;
  }

  private Polar position(Variables.End end) {
    return new Polar(at.radius[end.joint()], end.angle(at.x));
  }
}
