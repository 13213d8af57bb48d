package org.ringmap.internal.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Station;

/** Finds how the stations of a network were lettered on the last map, whose ids may differ. */
public final class EarlierNames {
  private final Map<String, List<Lettering.Name>> byName = new HashMap<>();
  private final Map<String, Lettering.Name> byId = new HashMap<>();

  /** With no last map, nothing is found. */
  public EarlierNames(@Nullable Lettering last) {
    for (Lettering.Name name : last == null ? List.<Lettering.Name>of() : last.names()) {
      byName.computeIfAbsent(name.name(), text -> new ArrayList<>()).add(name);
      byId.putIfAbsent(name.station(), name);
    }
  }

  /** A station is known by its name, and by its id if it was renamed or has namesakes. */
  public Lettering.@Nullable Name of(Station station) {
    List<Lettering.Name> namesakes = byName.getOrDefault(station.name(), List.of());
    Lettering.Name sameId = byId.get(station.id());
    if (namesakes.size() == 1) {
      return namesakes.get(0).of(station.id());
    }
    return namesakes.isEmpty() || namesakes.contains(sameId) ? sameId : null;
  }
}
