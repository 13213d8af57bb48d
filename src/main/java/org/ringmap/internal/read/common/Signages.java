package org.ringmap.internal.read.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Symbol;

/** The signage of a station that is made of several stops. */
public final class Signages {
  private Signages() {}

  /** Of the stations that an edit merges, where one that is not step-free may have stairs. */
  public static Signage join(List<Signage> parts) {
    return join(parts, !parts.stream().allMatch(Signage::stepFree));
  }

  /**
   * It has the second names and symbols of all its parts, and the status of the one with most
   * service.
   *
   * @param barred whether an input denies some part step-free access: a reader who relies on the
   *     symbol must not meet stairs
   */
  public static Signage join(List<Signage> parts, boolean barred) {
    if (parts.stream().allMatch(Signage.NONE::equals)) {
      return Signage.NONE;
    }
    List<Symbol> symbols =
        new ArrayList<>(parts.stream().flatMap(part -> part.symbols().stream()).toList());
    symbols.removeIf(symbol -> barred && symbol.equals(Symbol.STEP_FREE));
    if (!parts.stream().allMatch(part -> part.symbols().contains(Symbol.ONE_DIRECTION))) {
      symbols.removeIf(Symbol.ONE_DIRECTION::equals);
    }
    return new Signage(
        Names.join(
            parts.stream()
                .flatMap(part -> Arrays.stream(part.secondName().split(" / ", -1)))
                .filter(name -> !name.isEmpty())
                .toList()),
        symbols,
        Collections.min(parts, Comparator.comparing(part -> part.status().kind())).status());
  }
}
