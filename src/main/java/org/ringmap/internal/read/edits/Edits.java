package org.ringmap.internal.read.edits;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * The tables under {@code edits} in a job. The components of these records are the job's keys, and
 * their constructors refuse a wrong value with a {@link WrongValue}. The binder passes null for any
 * key that is missing, whatever its type, so they also refuse that or put an empty list in its
 * place.
 */
public record Edits(
    List<LineEdit> lines,
    List<StationEdit> stations,
    List<LinkEdit> link,
    List<LinkEdit> unlink,
    List<RouteEdit> routes,
    List<TrackEdit> track,
    List<PlaceEdit> places,
    List<NewStation> newStations,
    List<NewLine> newLines,
    List<Extension> extend,
    List<SectionEdit> sections,
    List<WalkEdit> walk) {
  public static final Edits NONE =
      new Edits(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), List.of(), List.of(), List.of());

  public Edits {
    lines = Values.orEmpty(lines);
    stations = Values.orEmpty(stations);
    link = Values.orEmpty(link);
    unlink = Values.orEmpty(unlink);
    routes = Values.orEmpty(routes);
    track = Values.orEmpty(track);
    places = Values.orEmpty(places);
    newStations = Values.orEmpty(newStations);
    newLines = Values.orEmpty(newLines);
    extend = Values.orEmpty(extend);
    sections = Values.orEmpty(sections);
    walk = Values.orEmpty(walk);
  }

  /** These and then others, table by table. */
  public Edits and(Edits more) {
    return new Edits(
        both(lines, more.lines),
        both(stations, more.stations),
        both(link, more.link),
        both(unlink, more.unlink),
        both(routes, more.routes),
        both(track, more.track),
        both(places, more.places),
        both(newStations, more.newStations),
        both(newLines, more.newLines),
        both(extend, more.extend),
        both(sections, more.sections),
        both(walk, more.walk));
  }

  /** Without the wishes for track and places, as for a map that is cut from one that meets them. */
  public Edits withoutWishes() {
    return new Edits(
        lines,
        stations,
        link,
        unlink,
        routes,
        List.of(),
        List.of(),
        newStations,
        newLines,
        extend,
        sections,
        walk);
  }

  /** Without the new lines that a selection would not have taken from an input. */
  public Edits selectedBy(ReadOptions options) {
    Predicate<NewLine> selected =
        line ->
            (options.lines().isEmpty() || options.lines().contains(line.name()))
                && (line.mode() == null
                    || options.modes().isEmpty()
                    || Modes.selects(options.modes(), Modes.ofName(line.mode())));
    List<NewLine> kept = newLines.stream().filter(selected).toList();
    return new Edits(
        lines,
        stations,
        link,
        unlink,
        routes,
        track,
        places,
        newStations,
        kept,
        extend,
        sections,
        walk);
  }

  /** The options with the edits of routes, which the readers carry out. */
  public ReadOptions addedTo(ReadOptions options) {
    return options.withRoutes(
        routes.stream().filter(RouteEdit::keep).map(RouteEdit::id).toList(),
        routes.stream().filter(RouteEdit::separate).map(RouteEdit::id).toList());
  }

  /**
   * Edits the lines and the stations, adds what is new, and then edits the links, the sections and
   * the walks, each in order. An edit that matches nothing is a warning, and one that answers a
   * doubt takes it from the findings.
   *
   * @param subjects what the job's ids stood for at its last run
   */
  public Edited apply(Network network, List<EditSubject> subjects, Findings findings) {
    return applyAfter(NONE, network, subjects, findings);
  }

  /**
   * The same for an edition, after the edits that it inherits. Those draw no warning, since much of
   * what they name may rightly be missing from it.
   */
  public Edited applyAfter(
      Edits inherited, Network network, List<EditSubject> subjects, Findings findings) {
    EditApplier applier =
        new EditApplier(network, new EditIds(network, subjects, findings), findings);
    applier.apply(inherited, new Findings());
    applier.apply(this, findings);
    return applier.result();
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
