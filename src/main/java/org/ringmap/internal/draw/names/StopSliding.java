package org.ringmap.internal.draw.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ringmap.internal.draw.lines.Chord;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.SlideRange;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.space.Box;

/**
 * Puts the plain stops of an older map back where they were printed. 0.1.0 slid stops along their
 * track to make room for their names, and so did 0.2.0 for new ones, but a layout has them unslid.
 * The slide depends only on the lines and the junctions, so it can be found again.
 */
public final class StopSliding {
  /** The sizes of type that a place is judged at, in station spacings. */
  private static final double[] SIZES = {0.24, 0.3, 0.38};

  /** The cost of a slide of one station spacing. */
  private static final double SLIDE = 0.8;

  /** A name that costs less than this has room enough. */
  private static final double CONTENT = 0.55;

  private static final double STEP = 0.25;

  /** What a stop keeps from other lines. */
  private static final double OFF_LINE = 0.25;

  private final Trackwork work;
  private final SlidRoom room;

  private StopSliding(List<Tag> tags, Trackwork work) {
    this.work = work;
    List<Marker> fixed =
        tags.stream()
            .map(Tag::marker)
            .filter(marker -> marker.track() != Platform.Kind.STOP)
            .toList();
    room = new SlidRoom(work, fixed);
  }

  /** The same tags, some with their marker moved. */
  public static List<Tag> apply(List<Tag> tags, Trackwork work) {
    if (tags.stream().noneMatch(Tag::slides)) {
      return tags;
    }
    StopSliding sliding = new StopSliding(tags, work);
    Map<String, Marker> moved = new HashMap<>();
    for (Tag tag : tags) {
      if (!tag.badge() && tag.slides() && !tag.choice().placed()) {

        moved.put(tag.marker().station(), sliding.best(tag));
      }
    }
    return tags.stream()
        .map(tag -> tag.at(moved.getOrDefault(tag.marker().station(), tag.marker())))
        .toList();
  }

  private Marker best(Tag tag) {
    Marker best = tag.marker();
    SlideRange slideRange = best.slideRange();
    double furthest = Math.max(-slideRange.back(), slideRange.ahead());
    double least = furthest < STEP ? 0 : cost(tag, Double.POSITIVE_INFINITY);
    for (double far = STEP; far <= furthest && least > CONTENT + SLIDE * far; far += STEP) {
      for (double distance : List.of(far, -far)) {
        Marker slid = tag.marker().slid(distance);
        if (distance >= slideRange.back() && distance <= slideRange.ahead() && clear(slid)) {
          double cost = SLIDE * far + cost(tag.at(slid), least - SLIDE * far);
          if (cost < least) {
            best = slid;
            least = cost;
          }
        }
      }
    }
    return best;
  }

  /** The mean cost of a name's best spot at each size; above the limit it may be understated. */
  private double cost(Tag tag, double limit) {

    double mean = 0;
    for (int i = SIZES.length - 1; i >= 0 && mean < limit; i--) {
      double least = room.cost(tag.marker(), tag.label().blocks(), SIZES[i]);
      if (least < CONTENT) {
        return mean + least * (i + 1) / SIZES.length;
      }
      mean += least / SIZES.length;
    }
    return mean;
  }

  /** Whether no track crosses close by. */
  private boolean clear(Marker marker) {
    Box reach = marker.reach().get(0);
    Predicate<Chord> crosses =
        chord ->
            Math.abs(chord.box().axis().cross(marker.direction())) > 0.5
                && chord.box().near(reach, OFF_LINE);
    return work.chords().find(reach.extent(), OFF_LINE, crosses) == null;
  }
}
