package org.ringmap.internal.read.assembly;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.read.stated.Route;

/** Two routes that may meet, and whether a passenger would call them one line. */
final class RoutePair {

  /**
   * Why they are one.
   *
   * @param doubt the weight of a doubt about it; 0 for none
   */
  record Reason(String clause, double doubt) {}

  /**
   * The share of the smaller route's stations that routes on much the same course have in common.
   */
  private static final double ALIKE = 0.8;

  /** An express with fewer trips than this share of its line's is a variant of it. */
  private static final double MINOR_VARIANT = 0.35;

  private static final Pattern ENDS = Pattern.compile(".+(?: to | [-–] |[→>]).+");

  private final ServedRoute a;
  private final ServedRoute b;
  private final Route first;
  private final Route second;
  private final List<Complex> shared;
  private final double overlap;
  private final boolean oneNetwork;
  private final boolean oneColor;

  /** Whether the two have a colour that the feed does not give to every line. */
  private final boolean ownColor;

  /** Takes whether the feed tells the lines of their mode apart by colour. */
  RoutePair(ServedRoute a, ServedRoute b, boolean colorCoded) {
    this.a = a;
    this.b = b;
    first = a.route();
    second = b.route();
    shared = a.stations().stream().filter(b.stations()::contains).toList();
    overlap = (double) shared.size() / Math.min(a.stations().size(), b.stations().size());
    oneNetwork =
        first.source() == second.source()
            && first.agency().equals(second.agency())
            && (first.network().equals(second.network())
                || first.network().isEmpty()
                || second.network().isEmpty());
    oneColor = !Palette.differ(first.color(), second.color());
    ownColor = colorCoded && !first.color().isEmpty() && first.color().equals(second.color());
  }

  Optional<Reason> reasonToJoin(Tracing tracing) {
    if (first.mode() != second.mode()) {
      return Optional.empty();
    }
    if (LineLabels.areMirrored(a.label(), b.label()) && overlap >= ALIKE) {
      return because("they are the two directions of a through route", 0);
    }
    if (tracing.has(first) && tracing.has(second)) {
      return oneColor ? reasonInTrack(tracing) : Optional.empty();
    }
    String label = a.label();
    if (LineLabels.same(label, b.label())) {
      return areNamesakes(LineLabels.isCategory(label) && !first.isNamedByEnds())
          ? Optional.empty()
          : because("they have one name", oneColor ? 0 : 0.4);
    }
    if (oneNetwork && overlap >= ALIKE && (isExpressOf(a, b) || isExpressOf(b, a))) {
      return because("one is an occasional express of the other", 0);
    }
    if (!oneNetwork || !oneColor) {
      return Optional.empty();
    }
    boolean badged = hasBadge(first) || hasBadge(second);
    boolean oneHead = !LineLabels.sharedHead(List.of(first.label(), second.label())).isEmpty();
    if ((!badged || oneHead) && isReturnOf(a, b) && isReturnOf(b, a)) {
      return because("they are its two directions", 0);
    }
    if (badged) {
      return Optional.empty();
    }
    if (ownColor && overlap == 1) {
      return because("one is a part of the other, in the same colour", 0.2);
    }
    boolean shortTurn =
        a.steps().stream().allMatch(b::makes) || b.steps().stream().allMatch(a::makes);
    return shortTurn && (areNamedByEnds() || haveOneStem())
        ? because("one is a short turn of the other", 0.4)
        : Optional.empty();
  }

  /** Drawn routes of one label are apart only if their input has them in two networks. */
  private Optional<Reason> reasonInTrack(Tracing tracing) {
    if (!first.network().equals(second.network())) {
      return Optional.empty();
    }
    boolean oneName = LineLabels.key(a.label()).equals(LineLabels.key(b.label()));
    if (oneName && (overlap >= ALIKE || tracing.touch(first, second))) {
      return because("they have one name", 0);
    }
    if (shared.size() > 1 && (isLongNameOf(first, second) || isLongNameOf(second, first))) {
      return because("one has only the long name of the other", 0);
    }
    boolean unbadged = !hasBadge(first) || !hasBadge(second);
    boolean extension =
        (LineLabels.saysExtension(first.label()) || LineLabels.saysExtension(second.label()))
            && ownColor;
    return unbadged
            && ((extension && tracing.touch(first, second)) || tracing.continues(first, second))
        ? because("the track of one goes on as that of the other", ownColor ? 0 : 0.4)
        : Optional.empty();
  }

  /** As "Tram 4 Express", a relation without a ref, is of the line with the ref 4. */
  private static boolean isLongNameOf(Route unnumbered, Route line) {
    return !hasBadge(unnumbered)
        && hasBadge(line)
        && (line.spellings().stream()
                .anyMatch(name -> Names.key(name).equals(Names.key(unnumbered.label())))
            || (line.label().matches(".*\\d.*")
                && List.of(unnumbered.label().split(" ", -1)).contains(line.label())));
  }

  /** Whether they share only their label, which may be a brand or a kind of train. */
  private boolean areNamesakes(boolean category) {
    boolean sameCourse = overlap >= ALIKE && shared.size() > 1;
    boolean namedApart =
        !first.longName().isEmpty()
            && !second.longName().isEmpty()
            && !Names.alike(first.longName(), second.longName());
    if (!oneColor && category) {
      return namedApart || !a.stations().equals(b.stations());
    }
    if (!oneColor) {
      // A numbered line may have a variant in a colour of its own.
      return !sameCourse || (namedApart && !shareBothEnds() && !first.label().matches(".*\\d.*"));
    }
    if (!oneNetwork) {
      return shared.size() < 2 || overlap < 0.5;
    }
    boolean cross =
        a.steps().stream().noneMatch(b::makes)
            && shared.stream().noneMatch(station -> a.endsAt(station) || b.endsAt(station));
    boolean twoLines =
        !LineLabels.isSpecific(first.label())
            && LineLabels.nameTwoLines(first.longName(), second.longName());
    return namedApart && !ownColor && (cross || ((category || twoLines) && !sameCourse));
  }

  private boolean shareBothEnds() {
    return shared.stream().filter(station -> a.endsAt(station) && b.endsAt(station)).count() > 1;
  }

  /** Routes that are called only "Zoo to Harbour" have no name that a passenger knows. */
  private boolean areNamedByEnds() {
    return Stream.of(first, second)
        .allMatch(
            route ->
                ENDS.matcher(route.longName()).matches()
                    && (route.shortName().isEmpty() || route.shortName().contains("_")));
  }

  /** As "Red Line" and "Red Line (short)" have. */
  private boolean haveOneStem() {
    return Names.alike(first.label(), second.label());
  }

  private static Optional<Reason> because(String clause, double doubt) {
    return Optional.of(new Reason(clause, doubt));
  }

  /** Short names that differ are on the signs, as for the two directions of some ring lines. */
  private static boolean hasBadge(Route route) {
    return route.shortName().matches("[^_]{1,5}");
  }

  private static boolean isExpressOf(ServedRoute express, ServedRoute line) {
    return express.route().label().equalsIgnoreCase(line.route().label() + "X")
        && express.trips() < MINOR_VARIANT * line.trips();
  }

  private static boolean isReturnOf(ServedRoute a, ServedRoute b) {
    long reversed =
        a.steps().stream()
            .filter(step -> !b.steps().contains(step) && b.steps().contains(step.reversed()))
            .count();
    return reversed >= ALIKE * a.steps().size();
  }
}
