package org.ringmap.internal.read.edits;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;

/** A network after a job's edits. Its stations and lines answer to their old names and ids too. */
public final class Edited {
  private final Network network;
  private final Network whole;
  private final Map<String, NameChoice> nameChoices;
  private final Map<String, String> headings;
  private final NameDirectory stations;
  private final NameDirectory lines;
  private final EditIds ids;
  private final String language;

  Edited(
      Network network,
      Network whole,
      Map<String, NameChoice> nameChoices,
      Map<String, String> headings,
      NameDirectory stations,
      NameDirectory lines,
      EditIds ids,
      String language) {
    this.language = language;
    this.ids = ids;
    this.network = network;
    this.whole = whole;
    this.nameChoices = Collections.unmodifiableMap(nameChoices);
    this.headings = Collections.unmodifiableMap(headings);
    this.stations = stations;
    this.lines = lines;
  }

  /** The same stations and lines on other track. */
  public Edited on(Network other) {
    Network remarked = other.with(network.remarks());
    return new Edited(
        remarked,
        network.equals(whole) ? remarked : whole,
        nameChoices,
        headings,
        stations,
        lines,
        ids,
        language);
  }

  /** Only this part of the network, as within a frame. */
  public Edited cutTo(Network part) {

    return new Edited(
        part,
        whole,
        nameChoices,
        headings,
        stations.with(part.stationNames()),
        lines,
        ids,
        language);
  }

  /** All that this and some editions have before any of them is cut to a part. */
  public Edited joinedWith(List<Edited> editions) {
    Network union = whole;
    Map<String, NameChoice> choices = new LinkedHashMap<>(nameChoices);
    for (Edited edition : editions) {
      union = EditionUnion.of(union, edition.whole);
      edition.nameChoices.forEach(choices::putIfAbsent);
    }

    Map<String, String> lineNames = new LinkedHashMap<>();
    union.lines().forEach(line -> lineNames.put(line.id(), line.label()));
    return new Edited(
        union,
        union,
        choices,
        headings,
        stations.with(union.stationNames()),
        lines.with(lineNames),
        ids,
        language);
  }

  public Network network() {
    return network;
  }

  /** What the ids that have been looked up stand for. */
  public List<EditSubject> subjects() {
    return ids.subjects();
  }

  /** The sides and line breaks chosen for names, by the station's id. */
  public Map<String, NameChoice> nameChoices() {
    return nameChoices;
  }

  /** The headings that lines stand under in the legend, by the line's id. */
  public Map<String, String> headings() {
    return headings;
  }

  /** The ids of the stations that an edit would find by this word. */
  public List<String> stationsCalled(String nameOrId) {
    return stations.find(nameOrId, network.stations().stream().map(Station::id).toList());
  }

  boolean hidesStation(String nameOrId) {
    return stations.isHidden(nameOrId, network.stations().stream().map(Station::id).toList());
  }

  boolean hidesLine(String nameOrId) {
    return lines.isHidden(nameOrId, network.lines().stream().map(Line::id).toList());
  }

  /** The ids of the lines that an edit would find by this word. */
  public List<String> linesCalled(String nameOrId) {
    return lines.find(nameOrId, network.lines().stream().map(Line::id).toList());
  }

  /** The ids of the lines that an edit is about. */
  public List<String> linesOf(LineEdit edit) {
    return lines.find(edit.name(), edit.id(), network.lines().stream().map(Line::id).toList());
  }

  /** That of the names, as the input states it; may be empty. */
  public String language() {
    return language;
  }
}
