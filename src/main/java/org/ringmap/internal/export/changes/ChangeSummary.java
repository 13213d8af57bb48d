package org.ringmap.internal.export.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ringmap.internal.export.changes.Changes.Altered;
import org.ringmap.internal.export.changes.Changes.Link;
import org.ringmap.internal.export.changes.Changes.Reroute;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;

/** Changes in words. */
final class ChangeSummary {
  /** The report has the whole of every list. */
  private static final int MOST_ITEMS = 25;

  private static final int MOST_STOPS = 8;

  private record Section(String noun, String verb, List<String> items) {
    <T> Section(String noun, String verb, List<T> changes, Function<T, String> wording) {
      this(noun, verb, changes.stream().map(wording).toList());
    }

    String heading() {
      return items.size() + " " + noun + (items.size() == 1 ? " " : "s ") + verb;
    }
  }

  private ChangeSummary() {}

  static String headline(Changes changes) {
    return changes.isEmpty()
        ? "no change to the stations or lines"
        : String.join(", ", sections(changes).stream().map(Section::heading).toList());
  }

  static String markdown(Changes changes, String mapName) {
    StringBuilder text = new StringBuilder("# Changes to " + escaped(mapName) + "\n\n");
    if (changes.isEmpty()) {
      return text.append("The stations and lines are as they were.\n").toString();
    }
    int stations = changes.stationsAdded().size() - changes.stationsRemoved().size();
    int lines = changes.linesAdded().size() - changes.linesRemoved().size();
    text.append("Stations: " + tally(changes.stationsBefore(), stations));
    text.append(". Lines: " + tally(changes.linesBefore(), lines) + ".\n");
    for (Section section : sections(changes)) {
      text.append("\n## ").append(section.heading()).append("\n\n");
      for (String item : shortened(section.items(), MOST_ITEMS)) {
        text.append("- ").append(escaped(item)).append('\n');
      }
    }
    return text.toString();
  }

  static String name(Line line) {
    if (!line.label().isEmpty()) {
      return line.label();
    }
    return line.name().isEmpty() ? line.id() : line.name();
  }

  private static List<Section> sections(Changes changes) {
    Function<Altered, String> renaming = change -> change.before() + " → " + change.after();
    Function<Altered, String> alteration =
        change -> change.name() + ": " + change.before() + " → " + change.after();
    return List.of(
            new Section("line", "added", changes.linesAdded(), ChangeSummary::name),
            new Section("line", "removed", changes.linesRemoved(), ChangeSummary::name),
            new Section("line", "renamed", changes.linesRenamed(), renaming),
            new Section("line", "recoloured", changes.linesRecoloured(), alteration),
            new Section("line", "rerouted", changes.linesRerouted(), ChangeSummary::rerouting),
            new Section("station", "added", changes.stationsAdded(), ChangeSummary::withStatus),
            new Section("station", "removed", changes.stationsRemoved(), Station::name),
            new Section("station", "renamed", changes.stationsRenamed(), renaming),
            new Section("station", "moved", changes.stationsMoved(), Station::name),
            new Section("service", "changed", changes.statuses(), alteration),
            new Section("walk", "changed", changes.walks(), alteration),
            new Section("arrow", "changed", changes.arrows(), alteration))
        .stream()
        .filter(section -> !section.items().isEmpty())
        .toList();
  }

  private static String withStatus(Station station) {
    Status status = station.signage().status();
    return station.name() + (status.equals(Status.OPEN) ? "" : " (" + status.inWords() + ")");
  }

  /** Links are told of only where the stops alone do not show the change. */
  private static String rerouting(Reroute reroute) {
    List<String> clauses = new ArrayList<>();
    addClause(clauses, "now calls at ", reroute.stopsAdded(), Station::name);
    addClause(clauses, "no longer calls at ", reroute.stopsRemoved(), Station::name);
    if (clauses.isEmpty()) {
      Function<Link, String> wording = link -> link.from().name() + " – " + link.to().name();
      addClause(clauses, "now runs ", reroute.linksAdded(), wording);
      addClause(clauses, "no longer runs ", reroute.linksRemoved(), wording);
    }
    return name(reroute.after()) + " " + String.join("; ", clauses);
  }

  private static <T> void addClause(
      List<String> clauses, String opening, List<T> items, Function<T, String> wording) {
    if (!items.isEmpty()) {
      List<String> words = shortened(items.stream().map(wording).toList(), MOST_STOPS);
      clauses.add(opening + String.join(", ", words));
    }
  }

  private static List<String> shortened(List<String> items, int most) {
    if (items.size() <= most + 1) {
      return items;
    }
    List<String> shown = new ArrayList<>(items.subList(0, most));
    shown.add("and " + (items.size() - most) + " more");
    return shown;
  }

  private static String tally(int before, int gain) {
    return gain == 0 ? String.valueOf(before) : before + " → " + (before + gain);
  }

  /**
   * A feed's text stays text. It cannot become markup, a formula, a link or a nested list, or turn
   * the writing round. Escapes do not keep GitHub from linking what follows an @ or a #, but a word
   * joiner does.
   */
  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("[\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]", "")
        .strip()
        .replaceAll("[\\\\`*_\\[\\]<>&#|~$]|^[-+]|[:.](?=\\S)", "\\\\$0")
        .replaceAll("[@#](?=\\S)", "$0&#8288;")
        .replaceFirst("^(\\d+)([.)] )", "$1\\\\$2");
  }
}
