package org.ringmap.internal.draw.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;

/** Cuts a layout's tracks at their corners, and joins the pieces across plain stations. */
final class BundleLegs {
  private static final double TINY = 1e-9;

  private final Map<String, Integer> placesOfStation = new HashMap<>();
  private final List<BundleLeg> pieces = new ArrayList<>();
  private final double pitch;

  private BundleLegs(Layout layout, double pitch) {
    this.pitch = pitch;
    Map<String, Joint> joints = new HashMap<>();
    for (Place place : layout.places()) {
      joints.put(place.id(), new Joint(place, place.at().onPage()));
      if (place.station() != null) {
        placesOfStation.merge(place.station(), 1, Integer::sum);
      }
    }
    for (Track track : layout.tracks()) {
      cut(
          track,
          Objects.requireNonNull(joints.get(track.from())),
          Objects.requireNonNull(joints.get(track.to())));
    }
  }

  /** The legs, each known to the joints at its ends. */
  static List<BundleLeg> of(Layout layout, double pitch) {
    return new BundleLegs(layout, pitch).joined();
  }

  private void cut(Track track, Joint start, Joint end) {
    List<Polar> path = new ArrayList<>();
    for (Polar corner : track.path()) {
      if (path.isEmpty() || axis(path.get(path.size() - 1), corner).length() > TINY) {
        path.add(corner);
      }
    }
    int longest = 1;
    for (int i = 2; i < path.size(); i++) {
      double length = axis(path.get(i - 1), path.get(i)).length();
      longest = length > axis(path.get(longest - 1), path.get(longest)).length() ? i : longest;
    }
    Joint from = start;
    for (int i = 1; i < path.size(); i++) {
      Polar a = path.get(i - 1);
      Polar b = path.get(i);
      Joint to = i == path.size() - 1 ? end : new Joint(null, b.onPage());
      Axis axis = axis(a, b);
      boolean forwards = axis.ring() ? b.angle() > a.angle() : b.radius() > a.radius();
      List<String> lines = new ArrayList<>();
      List<BundleLeg.OneWay> oneWays = new ArrayList<>();
      for (Run run : track.runs()) {
        lines.add(forwards ? lines.size() : 0, run.line());
        if (run.towards() != null && i == longest) {
          oneWays.add(
              new BundleLeg.OneWay(run.line(), 0, run.towards().equals(track.to()) == forwards));
        }
      }
      BundleLeg piece =
          new BundleLeg(
              axis, forwards ? from : to, forwards ? to : from, lines, List.of(), oneWays, pitch);
      attach(new Arm(piece, forwards), track.to());
      attach(new Arm(piece, !forwards), track.from());
      pieces.add(piece);
      from = to;
    }
  }

  private static Axis axis(Polar a, Polar b) {
    double rise = Math.abs(b.radius() - a.radius());
    double arc = a.radius() * Math.abs(b.angle() - a.angle());
    return arc > rise
        ? new Axis(true, a.radius(), Math.min(a.angle(), b.angle()) - Math.PI / 2, arc)
        : new Axis(false, Math.min(a.radius(), b.radius()), b.angle() - Math.PI / 2, rise);
  }

  private static void attach(Arm arm, String neighbour) {
    arm.joint().arms.add(arm);
    arm.joint().neighbours.put(arm, neighbour);
  }

  private List<BundleLeg> joined() {
    List<List<BundleLeg>> chains = new ArrayList<>();
    Set<BundleLeg> taken = new HashSet<>();
    for (boolean closed : List.of(false, true)) {
      for (BundleLeg piece : pieces) {
        if (!taken.contains(piece) && (closed || !plain(piece.from))) {
          List<BundleLeg> chain = new ArrayList<>();
          for (BundleLeg next = piece; next != null && taken.add(next); next = after(next)) {
            chain.add(next);
          }
          chains.add(chain);
        }
      }
    }
    return chains.stream().map(this::join).toList();
  }

  private @Nullable BundleLeg after(BundleLeg piece) {
    Arm next = plain(piece.to) ? piece.to.across(piece.last()) : null;
    return next == null ? null : next.leg();
  }

  /** Whether the same lines run straight through in the same order. */
  private boolean plain(Joint joint) {
    if (joint.arms.size() != 2 || joint.across(joint.arms.get(0)) == null) {
      return false;
    }
    Arm a = joint.arms.get(0);
    Arm b = joint.arms.get(1);
    return a.lines().equals(b.lines())
        && a.lines().stream().allMatch(line -> joint.allows(line, a, b))
        && (joint.place == null || placesOfStation.getOrDefault(joint.place.station(), 1) == 1);
  }

  private BundleLeg join(List<BundleLeg> chain) {
    BundleLeg head = chain.get(0);
    BundleLeg tail = chain.get(chain.size() - 1);
    boolean loneRing = plain(head.from);
    List<BundleLeg.Stop> stops = new ArrayList<>();
    List<BundleLeg.OneWay> oneWays = new ArrayList<>();
    double length = 0;
    for (BundleLeg piece : chain) {
      Place place = piece.from.place;
      if ((loneRing || length > 0) && place != null && place.station() != null) {
        stops.add(new BundleLeg.Stop(place, length));
      }
      for (BundleLeg.OneWay way : piece.oneWays) {
        oneWays.add(new BundleLeg.OneWay(way.line(), stops.size(), way.forwards()));
      }
      length += piece.axis.length();
    }
    Joint from = loneRing ? new Joint(null, head.from.at) : head.from;
    Joint to = loneRing ? from : tail.to;
    BundleLeg leg =
        new BundleLeg(head.axis.withLength(length), from, to, head.lines, stops, oneWays, pitch);
    replace(head.first(), leg.first());
    replace(tail.last(), leg.last());
    return leg;
  }

  private static void replace(Arm old, Arm arm) {
    old.joint().arms.remove(old);
    attach(arm, old.joint().neighbours.getOrDefault(old, ""));
  }
}
