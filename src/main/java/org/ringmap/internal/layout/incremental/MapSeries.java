package org.ringmap.internal.layout.incremental;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.RememberedMap;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;

/**
 * The earlier map that a network should follow. It is the map of that very network if there has
 * been one; or else the last map, if that has all its track; or else the one that has most of it.
 *
 * @param layout of that map, under the network's present ids
 * @param network that the layout draws
 * @param memory all maps so far, the last one included
 */
public record MapSeries(Layout layout, Network network, Lettering lettering, LayoutMemory memory) {
  /** Fitting a network to a map takes some milliseconds, so only the likeliest are tried. */
  private static final int MOST_TRIED = 8;

  /** A place that is nearer than this to where it was, in spacings, has stayed. */
  private static final double STAYED = 0.05;

  /**
   * Chooses for a network.
   *
   * @param last the last map, and the maps before it
   */
  public static MapSeries of(Network network, MapSeries last) {
    LayoutMemory memory = last.withItself();
    MemoryIndex index = new MemoryIndex(memory, network);
    List<RememberedMap> newestFirst = new ArrayList<>(memory.maps());
    Collections.reverse(newestFirst);
    RememberedMap latest = newestFirst.get(0);
    Optional<RememberedMap> own = sameTrack(index, newestFirst);
    RememberedMap chosen = own.orElseGet(() -> fullest(index, network, newestFirst));
    if (chosen.equals(latest) && own.isPresent()) {
      return new MapSeries(last.layout, last.network, last.lettering, memory);
    }
    Lettering lettering = index.lettering(Objects.requireNonNull(latest.lettering()));
    if (chosen.lettering() != null) {
      Lettering earlier = index.lettering(chosen.lettering());
      lettering = own.isPresent() ? earlier : completed(lettering, earlier);
    }
    Layout layout = index.layout(chosen);
    if (own.isEmpty() || chosen.lettering() == null) {
      layout = orderedLike(layout, index.layout(latest));
    }
    return new MapSeries(layout, index.network(chosen), lettering, memory);
  }

  /** The memory of a last map, with that map added. */
  LayoutMemory withItself() {
    return remember(memory, layout, network, lettering);
  }

  /** This with a layout that was made on the way, and is followed in place of the chosen one. */
  public MapSeries following(Layout made, Network drawn) {
    return new MapSeries(orderedLike(made, layout), drawn, lettering, memory);
  }

  /** This with the layout that it follows kept in the memory, although it is not published. */
  public MapSeries remembered() {
    return new MapSeries(layout, network, lettering, remember(memory, layout, network, null));
  }

  /**
   * What to store with a new map. If its network has had a map that lay otherwise, then a person
   * has moved things, and no earlier map may come back to undo that.
   */
  public static LayoutMemory toStoreWith(LayoutMemory memory, Layout layout, Network network) {
    MemoryIndex index = new MemoryIndex(memory, network);
    RememberedMap now = index.remembered(layout, null);
    Map<Set<Integer>, Set<String>> links = index.links();
    List<RememberedMap> maps = new ArrayList<>(memory.maps());
    if (maps.stream()
        .anyMatch(map -> MemoryIndex.links(map).equals(links) && moved(map, now) > 0)) {
      return LayoutMemory.EMPTY;
    }
    return maps.size() == 1 && isOf(maps.get(0), index) ? LayoutMemory.EMPTY : memory;
  }

  /** All the layouts that are remembered, the oldest first, under a network's ids. */
  public static List<Layout> layouts(LayoutMemory memory, Network network) {
    return memory.maps().stream().map(new MemoryIndex(memory, network)::layout).toList();
  }

  /** The first map stays first, since later ones are measured against it. */
  private static LayoutMemory remember(
      LayoutMemory memory, Layout layout, Network network, @Nullable Lettering lettering) {
    MemoryIndex index = new MemoryIndex(memory, network);
    List<RememberedMap> maps = new ArrayList<>(memory.maps());
    maps.subList(Math.min(1, maps.size()), maps.size()).removeIf(map -> isOf(map, index));
    maps.add(index.remembered(layout, lettering));
    return index.memoryOf(maps);
  }

  private static boolean isOf(RememberedMap map, MemoryIndex index) {
    return MemoryIndex.links(map).equals(index.links())
        && (map.lettering() == null || hasStops(map, index));
  }

  private static boolean hasStops(RememberedMap map, MemoryIndex index) {
    Map<String, String> names = new HashMap<>();
    if (map.lettering() != null) {
      map.lettering().names().forEach(name -> names.put(name.station(), name.name()));
    }
    return names.equals(index.names())
        && map.places().stream().allMatch(p -> p.notServing().equals(index.notServing(p.id())));
  }

  /**
   * A map with the network's links and as many lines on each; if there is one, with its names and
   * stops.
   */
  private static Optional<RememberedMap> sameTrack(MemoryIndex index, List<RememberedMap> maps) {
    Map<Set<Integer>, Set<String>> links = index.links();
    Map<Set<Integer>, Integer> widths = widths(links);
    return maps.stream()
        .filter(map -> widths(MemoryIndex.links(map)).equals(widths))
        .min(
            Comparator.comparing((RememberedMap map) -> !MemoryIndex.links(map).equals(links))
                .thenComparing(map -> !hasStops(map, index)));
  }

  /** Among equals, the one that moves least from the last map, and then has most closed track. */
  private static RememberedMap fullest(
      MemoryIndex index, Network network, List<RememberedMap> newestFirst) {
    record Candidate(RememberedMap map, int missing, int moved) {}
    IndexedLines indexed = new IndexedLines(network);
    ToIntFunction<RememberedMap> unfit =
        map -> LayoutFit.of(indexed, index.layout(map), index.network(map)).linksWithoutRoom();
    RememberedMap latest = newestFirst.get(0);
    if (unfit.applyAsInt(latest) == 0) {
      return latest;
    }
    Stream<RememberedMap> likeliest =
        newestFirst.stream()
            .map(map -> new Candidate(map, missing(map, index), moved(map, latest)))
            .sorted(
                Comparator.comparingInt(Candidate::missing)
                    .thenComparingInt(Candidate::moved)
                    .thenComparingInt(candidate -> -candidate.map.tracks().size()))
            .limit(MOST_TRIED)
            .map(Candidate::map);
    RememberedMap best = latest;
    int fewest = Integer.MAX_VALUE;
    for (RememberedMap map : Stream.concat(likeliest, Stream.of(latest)).toList()) {
      int links = unfit.applyAsInt(map);
      if (links < fewest) {
        best = map;
        fewest = links;
      }
    }
    return best;
  }

  private static int missing(RememberedMap map, MemoryIndex index) {
    Set<Integer> missing = new HashSet<>(index.openNodes());
    map.places().forEach(place -> missing.remove(MemoryIndex.number(place.id())));
    return missing.size();
  }

  /** How many places of a map have no place of their node near them in another that has it. */
  private static int moved(RememberedMap map, RememberedMap other) {
    Map<Integer, List<Place>> others =
        other.places().stream().collect(Collectors.groupingBy(p -> MemoryIndex.number(p.id())));
    int moved = 0;
    for (Place place : map.places()) {
      List<Place> same = others.getOrDefault(MemoryIndex.number(place.id()), List.of(place));
      moved +=
          same.stream().anyMatch(p -> TrackPiece.distance(p.at(), place.at()) < STAYED) ? 0 : 1;
    }
    return moved;
  }

  private static Map<Set<Integer>, Integer> widths(Map<Set<Integer>, Set<String>> links) {
    Map<Set<Integer>, Integer> widths = new HashMap<>();
    links.forEach((ends, lines) -> widths.put(ends, lines.size()));
    return widths;
  }

  /** Names that come back stand where they stood. */
  private static Lettering completed(Lettering last, Lettering earlier) {
    Map<String, Lettering.Name> names = new LinkedHashMap<>();
    Stream.concat(last.names().stream(), earlier.names().stream())
        .forEach(name -> names.putIfAbsent(name.station(), name));
    return last.withNames(List.copyOf(names.values()));
  }

  /** The lines that a track has in both layouts take the order of the other. */
  private static Layout orderedLike(Layout unordered, Layout other) {
    Map<List<String>, List<String>> orders = new HashMap<>();
    for (Track track : other.tracks()) {
      List<String> order = new ArrayList<>(track.runs().stream().map(Run::line).toList());
      orders.put(List.of(track.from(), track.to()), List.copyOf(order));
      Collections.reverse(order);
      orders.put(List.of(track.to(), track.from()), order);
    }
    List<Track> tracks = new ArrayList<>();
    for (Track track : unordered.tracks()) {
      List<String> order = orders.getOrDefault(List.of(track.from(), track.to()), List.of());
      Iterator<Run> shared =
          track.runs().stream()
              .filter(run -> order.contains(run.line()))
              .sorted(Comparator.comparingInt(run -> order.indexOf(run.line())))
              .iterator();
      List<Run> runs = new ArrayList<>(track.runs());
      runs.replaceAll(run -> order.contains(run.line()) ? shared.next() : run);
      tracks.add(new Track(track.from(), track.to(), track.path(), runs));
    }
    return new Layout(
        unordered.anchor(), unordered.lines(), unordered.stations(), unordered.places(), tracks);
  }
}
