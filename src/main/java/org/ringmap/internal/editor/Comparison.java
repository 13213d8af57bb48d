package org.ringmap.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.Keys;

/** What a change has done to a map, as its user sees it. */
record Comparison(MapDraft before, MapDraft after) {
  /** In station spacings. A pin is written to a hundredth of one, and to a tenth of a degree. */
  private static final double UNNOTICED = 0.04;

  /** A lesser change in the size of the names counts as none. */
  private static final double NOTICED_SHARE = 0.01;

  /** A name that is moved by a gesture may well take a leader, but several make a knot. */
  private static final int UNNOTICED_LEADERS = 1;

  /** The size of the names after, as a share of that before, both on the same paper. */
  double typeShare() {
    return after.composition().figures().namePtOnA2() / before.composition().figures().namePtOnA2();
  }

  /** Whether there are more corners, smaller names, or several more names on leaders. */
  boolean loses() {
    return moreCorners() > 0
        || typeShare() <= 1 - NOTICED_SHARE
        || leaders(after) - leaders(before) > UNNOTICED_LEADERS;
  }

  private static long leaders(MapDraft draft) {
    return draft.composition().figures().makeshifts().led();
  }

  private int moreCorners() {
    return after.proposal().quality().corners() - before.proposal().quality().corners();
  }

  boolean nothingMoved() {
    List<Track> were = before.stored().layout().tracks();
    List<Track> are = after.stored().layout().tracks();
    return were.size() == are.size()
        && IntStream.range(0, are.size()).allMatch(i -> lieAlike(were.get(i), are.get(i)));
  }

  private static boolean lieAlike(Track was, Track is) {
    return was.runs().equals(is.runs())
        && was.path().size() == is.path().size()
        && IntStream.range(0, is.path().size())
            .allMatch(i -> apart(was.path().get(i), is.path().get(i)) < UNNOTICED);
  }

  /** Where a station is, if a wish gives it a whole place and it is somewhere else. */
  static Optional<Polar> shortOf(Wish.Stands wish, MapDraft draft) {
    if (wish.radius() == null || wish.angle() == null) {
      return Optional.empty();
    }
    Polar wanted = new Polar(wish.radius(), wish.angle());
    List<Polar> parts =
        draft.stored().layout().places().stream()
            .filter(place -> wish.station().equals(place.station()))
            .map(Place::at)
            .toList();
    return parts.size() == 1 && apart(parts.get(0), wanted) > 2 * UNNOTICED
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }

  /** Whether the same lines run between the same places, whatever their names and colours. */
  static boolean haveSameTrack(Network one, Network other) {
    return links(one).equals(links(other));
  }

  static boolean askSamePaper(MapDraft one, MapDraft other) {
    return Objects.equals(
        one.job().settings().get(Keys.PAPER), other.job().settings().get(Keys.PAPER));
  }

  private static Set<List<Object>> links(Network network) {
    return network.edges().stream()
        .map(edge -> List.of(edge.from(), edge.to(), edge.runs()))
        .collect(Collectors.toSet());
  }

  private static double apart(Polar a, Polar b) {
    double round = Math.IEEEremainder(a.angle() - b.angle(), 2 * Math.PI);
    return Math.hypot(a.radius() - b.radius(), round * Math.min(a.radius(), b.radius()));
  }
}
