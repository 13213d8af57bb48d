package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.RememberedMap;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;

/**
 * The {@code memory} member of a layout file. Its maps have nearly everything in common, so each
 * place, track, name and part of a backdrop is stored once, and a map lists ranges of their
 * indexes.
 */
final class MemoryMember {
  private MemoryMember() {}

  static void write(LayoutMemory memory, JsonGenerator json) throws IOException {
    Pool<Place> places = new Pool<>();
    Pool<Track> tracks = new Pool<>();
    Pool<Lettering.Name> names = new Pool<>();
    Pool<Backdrop.Part> parts = new Pool<>();
    json.writeStartObject();
    writeNodes(memory, json);
    json.writeArrayFieldStart("maps");
    for (RememberedMap map : memory.maps()) {
      json.writeStartObject();
      Pairs.write("center", map.anchor().centre(), json);
      json.writeNumberField("metres_per_unit", map.anchor().metresPerUnit());
      places.writeRanges("place_ranges", map.places(), json);
      tracks.writeRanges("track_ranges", map.tracks(), json);
      if (map.lettering() != null) {
        names.writeRanges("name_ranges", map.lettering().names(), json);
        parts.writeRanges("backdrop_ranges", map.lettering().backdrop().parts(), json);
        json.writeFieldName("lettering");
        LetteringMember.write(map.lettering().withNames(List.of()), json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("places");
    for (Place place : places.indexes.keySet()) {
      json.writeStartArray();
      json.writeString(place.id());
      Pairs.write(place.at(), json);
      json.writeArray(place.notServing().toArray(String[]::new), 0, place.notServing().size());
      json.writeEndArray();
    }
    json.writeEndArray();
    writeTracks(tracks.indexes.keySet(), json);
    LetteringMember.writeNames(names.indexes.keySet(), json);
    json.writeArrayFieldStart("backdrop_parts");
    for (Backdrop.Part part : parts.indexes.keySet()) {
      BackdropMember.writeRemembered(part, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeNodes(LayoutMemory memory, JsonGenerator json) throws IOException {
    Map<String, String> names = new HashMap<>();
    memory.stations().forEach(station -> names.put(station.id(), station.name()));
    json.writeArrayFieldStart("nodes");
    for (Node node : memory.nodes()) {
      json.writeStartObject();
      Pairs.write("at", node.at(), json);
      if (node.station() != null) {
        json.writeStringField("station_id", node.station());
        json.writeStringField("name", names.get(node.station()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeTracks(Set<Track> tracks, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("tracks");
    for (Track track : tracks) {
      json.writeStartArray();
      json.writeString(track.from());
      json.writeString(track.to());
      String[] lines = track.runs().stream().map(Run::line).toArray(String[]::new);
      json.writeArray(lines, 0, lines.length);
      Pairs.writePath(track.path(), json);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  static LayoutMemory read(Member memory) {
    Map<String, Station> stations = new LinkedHashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (Member node : memory.get("nodes").elements()) {
      String station = node.textOrNull("station_id");
      if (station != null) {
        stations.put(station, new Station(station, node.get("name").text()));
      }
      LonLat at = Pairs.position(node.get("at"));
      nodes.add(new Node(String.valueOf(nodes.size()), at, station, List.of(), List.of()));
    }
    List<Place> places = memory.get("places").list(place -> place(place, nodes.size()));
    List<Track> tracks = memory.get("tracks").list(MemoryMember::track);
    List<Lettering.Name> names = memory.get("names").list(LetteringMember::name);
    memory.get("names").elements().forEach(name -> ofNode(name.get("station_id"), nodes.size()));
    List<Backdrop.Part> parts = memory.get("backdrop_parts").list(BackdropMember::readRemembered);
    return new LayoutMemory(
        List.copyOf(stations.values()),
        nodes,
        memory.get("maps").list(map -> map(map, places, tracks, names, parts)));
  }

  private static RememberedMap map(
      Member map,
      List<Place> places,
      List<Track> tracks,
      List<Lettering.Name> names,
      List<Backdrop.Part> parts) {
    RememberedMap read =
        new RememberedMap(
            new Anchor(Pairs.position(map.get("center")), map.get("metres_per_unit").size()),
            chosen(places, map.get("place_ranges")),
            chosen(tracks, map.get("track_ranges")),
            map.has("lettering")
                ? LetteringMember.read(
                        map.get("lettering"),
                        new Backdrop(chosen(parts, map.get("backdrop_ranges"))))
                    .withNames(chosen(names, map.get("name_ranges")))
                : null);
    Set<String> ids = read.places().stream().map(Place::id).collect(Collectors.toSet());
    if (!read.tracks().stream().allMatch(t -> ids.containsAll(List.of(t.from(), t.to())))) {
      throw map.damaged("has a track that ends at none of its places");
    }
    return read;
  }

  private static Place place(Member place, int nodes) {
    return new Place(
        ofNode(place.get(0), nodes),
        Pairs.polar(place.get(1)),
        null,
        place.get(2).list(Member::text),
        List.of());
  }

  private static Track track(Member track) {
    List<Polar> path = track.get(3).list(Pairs::polar);
    if (path.size() < 2) {
      throw track.damaged("has fewer than two points");
    }
    return new Track(
        track.get(0).text(),
        track.get(1).text(),
        path,
        track.get(2).list(line -> Run.bothWays(line.text())));
  }

  /** The id of a place: its node's number, and for a further part a suffix. */
  private static String ofNode(Member id, int nodes) {
    String number = id.text().replaceFirst("~\\d+$", "");
    if (!number.matches("\\d{1,9}") || Integer.parseInt(number) >= nodes) {
      throw id.damaged("names no node");
    }
    return id.text();
  }

  private static <T> List<T> chosen(List<T> pool, Member ranges) {
    List<T> chosen = new ArrayList<>();
    for (Member range : ranges.elements()) {
      int first = (int) range.get(0).number();
      int last = (int) range.get(1).number();
      if (first < 0 || last < first || last >= pool.size()) {
        throw range.damaged("is out of range");
      }
      chosen.addAll(pool.subList(first, last + 1));
    }
    return chosen;
  }

  /** Numbers things as they are first met. */
  private static final class Pool<T> {
    final Map<T, Integer> indexes = new LinkedHashMap<>();

    /** Each range as its first and last index. */
    void writeRanges(String name, List<T> items, JsonGenerator json) throws IOException {
      int[] all =
          items.stream().mapToInt(t -> indexes.computeIfAbsent(t, k -> indexes.size())).toArray();
      json.writeArrayFieldStart(name);
      int first = 0;
      for (int i = 0; i < all.length; i++) {
        if (i + 1 == all.length || all[i + 1] != all[i] + 1) {
          json.writeArray(new int[] {all[first], all[i]}, 0, 2);
          first = i + 1;
        }
      }
      json.writeEndArray();
    }
  }
}
