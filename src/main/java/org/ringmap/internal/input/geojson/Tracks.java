package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** All the track of one line, in any order and direction, indexed by place. */
final class Tracks {
  /** The place where a strand comes nearest to a point, once for each time that it goes by. */
  record Pass(int strand, double measure, double distance) {}

  private record Segment(int strand, int index) {}

  private final List<Strand> strands;
  private final STRtree index = new STRtree();

  Tracks(List<Strand> strands) {
    this.strands = List.copyOf(strands);
    for (int s = 0; s < strands.size(); s++) {
      for (int i = 0; i < strands.get(s).segments(); i++) {
        var segment = strands.get(s).segment(i);
        index.insert(new Envelope(segment.p0, segment.p1), new Segment(s, i));
      }
    }
  }

  List<Strand> strands() {
    return strands;
  }

  /** The distance to the nearest track, or infinity where that is over the radius. */
  double distance(Coordinate point, double radius) {
    return passes(point, radius).stream()
        .mapToDouble(Pass::distance)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  List<Pass> passes(Coordinate point, double radius) {
    Envelope box = new Envelope(point);
    box.expandBy(radius);
    List<Segment> near = new ArrayList<>();
    index.query(box, item -> near.add((Segment) item));
    near.sort(Comparator.comparingInt(Segment::strand).thenComparingInt(Segment::index));
    List<Pass> passes = new ArrayList<>();
    Segment last = new Segment(-1, -1);
    for (Segment segment : near) {
      Strand strand = strands.get(segment.strand());
      double measure = strand.measureOn(segment.index(), point);
      Pass pass = new Pass(segment.strand(), measure, Strand.distance(strand.at(measure), point));
      if (pass.distance() > radius) {
        continue;
      }
      boolean samePass =
          last.equals(new Segment(segment.strand(), segment.index() - 1))
              && Strand.distance(strand.segment(segment.index()).p0, point) <= radius;
      if (!samePass) {
        passes.add(pass);
      } else if (pass.distance() < passes.get(passes.size() - 1).distance()) {
        passes.set(passes.size() - 1, pass);
      }
      last = segment;
    }
    return passes;
  }
}
