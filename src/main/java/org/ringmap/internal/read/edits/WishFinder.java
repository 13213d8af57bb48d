package org.ringmap.internal.read.edits;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Spelling;

/**
 * Finds the stations and lines that a job's edits of track and places name, and makes wishes of
 * them.
 */
public final class WishFinder {
  private final Edited edited;
  private final Findings findings;
  private final Map<String, String> names;
  private final Map<String, Set<String>> linesAt = new HashMap<>();
  private final List<Wish> wishes = new ArrayList<>();

  private WishFinder(Edited edited, Findings findings) {
    this.edited = edited;
    this.findings = findings;
    Network network = edited.network();
    names = network.stationNames();
    Map<String, Set<String>> byNode = new HashMap<>();
    for (Node node : network.nodes()) {
      if (node.station() != null) {
        byNode.put(node.id(), linesAt.computeIfAbsent(node.station(), id -> new HashSet<>()));
      }
    }
    for (Edge edge : network.edges()) {
      for (String end : List.of(edge.from(), edge.to())) {
        edge.runs().forEach(run -> byNode.getOrDefault(end, new HashSet<>()).add(run.line()));
      }
    }
  }

  /** In the order written. An edit whose stations or lines are not found is a warning. */
  public static List<Wish> of(Edits edits, Edited edited, Findings findings) {
    WishFinder finder = new WishFinder(edited, findings);
    for (int i = 0; i < edits.track().size(); i++) {
      finder.add(edits.track().get(i), i);
    }
    for (int i = 0; i < edits.places().size(); i++) {
      finder.add(edits.places().get(i), i);
    }
    return List.copyOf(finder.wishes);
  }

  private void add(TrackEdit edit, int index) {
    Wish.Between track =
        between(new TrackEdit.Other(edit.from(), edit.to(), edit.line(), edit.piece()));
    if (track == null) {
      return;
    }
    Function<String, Wish.Source> source =
        words -> new Wish.Source("track", index, ends(track) + " " + words);
    if (edit.run() != null) {
      int sense = edit.way() == null ? 0 : 1 - 2 * (TrackEdit.WAYS.indexOf(edit.way()) % 2);
      String words = "runs " + (edit.way() == null ? "" : edit.way() + " ") + "as a " + edit.run();
      Wish.Course course = edit.run().equals("ring") ? Wish.Course.RING : Wish.Course.SPOKE;
      wishes.add(new Wish.Runs(source.apply(words), track, course, sense));
    }
    if (edit.radius() != null) {
      wishes.add(
          new Wish.Lies(
              source.apply("has its ring at radius " + plain(edit.radius())),
              track,
              Wish.Course.RING,
              edit.radius()));
    }
    if (edit.angle() != null) {
      wishes.add(
          new Wish.Lies(
              source.apply("has its spoke at " + plain(edit.angle()) + "°"),
              track,
              Wish.Course.SPOKE,
              Math.toRadians(edit.angle())));
    }
    for (TrackEdit.Other share : edit.share()) {
      Wish.Between other = between(share);
      if (other != null) {
        wishes.add(
            new Wish.SharesRing(source.apply("shares a ring with " + ends(other)), track, other));
      }
    }
    List<String> order =
        edit.order().stream().flatMap(word -> line(word, track).stream()).distinct().toList();
    if (order.size() > 1) {
      wishes.add(
          new Wish.Order(
              source.apply("has its lines in the order " + String.join(", ", edit.order())),
              track,
              order));
    }
  }

  private void add(PlaceEdit edit, int index) {
    List<String> found = stations(edit.station());
    List<String> lines = edit.line() == null ? List.of() : edited.linesCalled(edit.line());
    List<String> served =
        found.stream().filter(id -> !Collections.disjoint(linesAt(id), lines)).toList();
    found = served.isEmpty() ? found : served;
    if (found.size() > 1) {
      ambiguous("\"" + edit.station() + "\"");
    } else if (found.size() == 1) {
      List<String> where = new ArrayList<>();
      if (edit.radius() != null) {
        where.add("radius " + plain(edit.radius()));
      }
      if (edit.angle() != null) {
        where.add(plain(edit.angle()) + "°");
      }
      String words = names.get(found.get(0)) + " lies at " + String.join(" and ", where);
      Double angle = edit.angle() == null ? null : Math.toRadians(edit.angle());
      wishes.add(
          new Wish.Stands(
              new Wish.Source("places", index, words), found.get(0), edit.radius(), angle));
    }
  }

  /** Of namesakes, the pair that one line serves is meant. */
  private Wish.@Nullable Between between(TrackEdit.Other track) {
    List<String> starts = stations(track.from());
    List<String> ends = stations(track.to());
    List<String> lines = track.line() == null ? List.of() : edited.linesCalled(track.line());
    List<Wish.Between> pairs = new ArrayList<>();
    for (String from : starts) {
      for (String to : ends) {
        List<String> common = linesAt(from).stream().filter(linesAt(to)::contains).toList();
        if (!from.equals(to) && !common.isEmpty()) {
          List<String> preferred = lines.stream().filter(common::contains).toList();
          pairs.add(
              new Wish.Between(from, to, preferred, Objects.requireNonNullElse(track.piece(), 0)));
        }
      }
    }
    if (pairs.stream().anyMatch(pair -> !pair.lines().isEmpty())) {
      pairs.removeIf(pair -> pair.lines().isEmpty());
    }
    String subject = "the track from \"" + track.from() + "\" to \"" + track.to() + "\"";
    if (pairs.size() > 1) {
      ambiguous(subject);
    } else if (pairs.isEmpty() && track.line() != null && edited.hidesLine(track.line())) {
      waits(track.line());
    } else if (pairs.isEmpty() && !starts.isEmpty() && !ends.isEmpty()) {
      findings.warn(
          "edit-unmatched",
          "The edit of " + subject + " is left out, as they are not two stations of one line.");
    }
    return pairs.size() == 1 ? pairs.get(0) : null;
  }

  private List<String> stations(String word) {
    List<String> found = edited.stationsCalled(word);
    if (found.isEmpty() && edited.hidesStation(word)) {
      waits(word);
    } else if (found.isEmpty()) {
      String nearest = String.join(", ", Spelling.nearest(word, names.values(), 3));
      findings.warn(
          "edit-unmatched",
          "An edit names \"" + word + "\", which is no station. Nearest: " + nearest + ".");
    }
    return found;
  }

  private Optional<String> line(String word, Wish.Between track) {
    Optional<String> found =
        edited.linesCalled(word).stream().filter(linesAt(track.from())::contains).findFirst();
    if (found.isEmpty() && edited.hidesLine(word)) {
      waits(word);
    } else if (found.isEmpty()) {
      findings.warn(
          "edit-unmatched",
          "An edit names \"" + word + "\", which is no line from " + ends(track) + ".");
    }
    return found;
  }

  private void waits(String hidden) {
    findings.dropped("edit-of-hidden", "An edit of " + hidden + " waits until that is shown.");
  }

  private void ambiguous(String subject) {
    findings.warn(
        "edit-ambiguous",
        "The edit of "
            + subject
            + " is left out, as it fits several stations. Add \"line\" to it, or give an id for the name.");
  }

  private Set<String> linesAt(String station) {
    return linesAt.getOrDefault(station, Set.of());
  }

  private String ends(Wish.Between track) {
    return names.get(track.from()) + " to " + names.get(track.to());
  }

  private static String plain(double number) {
    return new BigDecimal(number)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
