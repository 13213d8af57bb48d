package org.ringmap.internal.read.common;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;

/** For a network that is step-free nearly everywhere: marks the exceptions instead. */
public final class NotStepFree {
  private NotStepFree() {}

  /**
   * A station without a mark is then a promise, so one of which nothing is known is marked too. A
   * network with no step-free station says nothing of access, and stays as it is.
   */
  public static Network mark(Network network) {
    if (network.stations().stream().noneMatch(station -> station.signage().stepFree())) {
      return network;
    }
    return network.withStations(network.stations().stream().map(NotStepFree::mark).toList());
  }

  private static Station mark(Station station) {
    Signage signage = station.signage();
    List<Symbol> symbols = new ArrayList<>(signage.symbols());
    if (!symbols.remove(Symbol.STEP_FREE) && signage.status().kind().isServed()) {
      symbols.add(Symbol.NOT_STEP_FREE);
    }
    return new Station(station.id(), station.name(), signage.with(symbols));
  }
}
