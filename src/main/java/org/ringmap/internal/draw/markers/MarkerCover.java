package org.ringmap.internal.draw.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;

/**
 * Covers the calls of a station with as few capsules as it can without covering a line that does
 * not stop, or much bare page, and ties the capsules together.
 */
final class MarkerCover {
  /**
   * Shapes with less than this between them become one, since a neck would be a stub. In pitches.
   */
  private static final double SHORTEST_NECK = 1.3;

  /** One shape in place of two may have this many times their area. */
  private static final double MOST_BLANK = 1.75;

  /** Half the width of a neck, and of one that crosses a line which does not stop. In pitches. */
  private static final double NECK = 0.46;

  private static final double THIN_NECK = 0.17;

  private record Patch(List<Call> calls, Box box) {}

  private record Link(Patch a, Patch b, Point from, Point to) {
    double gap() {
      return a.box().distance(b.box());
    }
  }

  private final Predicate<Box> clear;
  private final Capsules capsules;
  private final double pitch;
  private final List<Patch> patches = new ArrayList<>();

  /**
   * Where going round the lines that pass would scatter the marker, it is one shape instead, which
   * they are drawn over.
   *
   * @param clear whether a shape keeps off the lines that do not stop
   */
  static MarkerCover of(
      List<Platform> platforms, Predicate<Box> clear, Capsules capsules, double pitch) {
    MarkerCover cover = new MarkerCover(platforms, clear, capsules, pitch);
    return cover.scattered() && platforms.stream().anyMatch(cover::tangledWithPassingLines)
        ? new MarkerCover(platforms, box -> true, capsules, pitch)
        : cover;
  }

  private MarkerCover(
      List<Platform> platforms, Predicate<Box> clear, Capsules capsules, double pitch) {
    this.clear = clear;
    this.capsules = capsules;
    this.pitch = pitch;
    for (Platform platform : platforms) {
      Patch whole = patch(stopping(platform));
      if (platform.hubRadius() > 0) {
        patches.add(new Patch(List.of(), Box.disc(Point.ORIGIN, platform.hubRadius())));
      } else if (clear.test(whole.box())) {
        patches.add(whole);
      } else {
        whole.calls().forEach(call -> patches.add(patch(List.of(call))));
      }
    }
    boolean merged = true;
    while (merged) {
      merged = links().stream().anyMatch(this::merge);
    }
  }

  List<Box> shapes() {
    return patches.stream().map(Patch::box).toList();
  }

  /** The shortest bars that make one piece of the shapes. */
  List<Neck> necks() {
    List<Neck> necks = new ArrayList<>();
    List<Patch> tied = new ArrayList<>(patches.subList(0, 1));
    List<Link> links = links();
    while (tied.size() < patches.size()) {
      Link link =
          links.stream()
              .filter(each -> tied.contains(each.a()) != tied.contains(each.b()))
              .findFirst()
              .orElseThrow();
      tied.add(tied.contains(link.a()) ? link.b() : link.a());
      necks.add(neck(link));
    }
    return necks;
  }

  /** It takes the place of the middlemost line from one shape to the other, if there is one. */
  private Neck neck(Link link) {
    List<Neck> onLanes = new ArrayList<>();
    for (Call from : link.a().calls()) {
      for (Call to : link.b().calls()) {
        if (from.line().equals(to.line()) && Neck.onOneLane(from.at(), to.at(), pitch / 4)) {
          onLanes.add(Neck.between(from.at(), to.at(), NECK * pitch));
        }
      }
    }
    Neck neck =
        onLanes.stream()
            .min(
                Comparator.comparingDouble(
                    lane ->
                        lane.path().start().distance(link.a().box().centre())
                            + lane.path().end().distance(link.b().box().centre())))
            .orElse(Neck.between(link.from(), link.to(), NECK * pitch));
    return neck.boxes().stream().allMatch(clear) ? neck : new Neck(neck.path(), THIN_NECK * pitch);
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < patches.size(); i++) {
      Patch a = patches.get(i);
      for (Patch b : patches.subList(i + 1, patches.size())) {
        Point from = a.box().nearest(a.box().centre().towards(b.box().centre(), 0.5));
        Point to = b.box().nearest(from);
        links.add(new Link(a, b, a.box().nearest(to), to));
      }
    }
    links.sort(Comparator.comparingDouble(Link::gap));
    return links;
  }

  private boolean merge(Link link) {
    Patch a = link.a();
    Patch b = link.b();
    if (a.calls().isEmpty() || b.calls().isEmpty() || link.gap() > SHORTEST_NECK * pitch) {
      return false;
    }
    Patch both = patch(Stream.concat(a.calls().stream(), b.calls().stream()).toList());
    double apart = Capsules.area(a.box()) + Capsules.area(b.box());
    if (Capsules.area(both.box()) > MOST_BLANK * apart || !clear.test(both.box())) {
      return false;
    }
    patches.set(patches.indexOf(a), both);
    patches.remove(b);
    return true;
  }

  private Patch patch(List<Call> calls) {
    return new Patch(
        calls, capsules.around(calls.stream().map(Call::at).toList(), calls.get(0).direction()));
  }

  private static List<Call> stopping(Platform platform) {
    return platform.calls().stream().filter(call -> call.kind() != Call.Kind.PASSES).toList();
  }

  /** Whether lines that do not stop run through a place, other than beside a bar across one arm. */
  private boolean tangledWithPassingLines(Platform platform) {
    Point along = platform.calls().get(0).direction();
    return platform.calls().stream().anyMatch(call -> call.direction().dot(along) < 0.5)
        && !clear.test(patch(stopping(platform)).box());
  }

  /** Whether there are several shapes with lines between them, and not even in a row. */
  private boolean scattered() {
    List<Point> centres = shapes().stream().map(Box::centre).toList();
    Point far = Capsules.farthest(centres, centres.get(0));
    Box row = Box.around(centres, Capsules.farthest(centres, far).minus(far).unit(), 0);
    return row.halfWidth() > 0.3 * capsules.radius()
        && necks().stream().anyMatch(neck -> neck.halfWidth() < NECK * pitch);
  }
}
