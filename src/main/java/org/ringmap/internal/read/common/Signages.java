package org.ringmap.internal.read.common;

import java.util.Arrays;
import java.util.List;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Symbol;

/** The signage of a station that is made of several stops. */
public final class Signages {
  private Signages() {}

  /**
   * It has the second names and symbols of all its parts, but is step-free only if every part is: a
   * reader who relies on the symbol must not meet stairs.
   */
  public static Signage join(List<Signage> parts) {
    if (parts.stream().allMatch(Signage.NONE::equals)) {
      return Signage.NONE;
    }
    boolean stepFree = parts.stream().allMatch(Signage::stepFree);
    return new Signage(
        Names.join(
            parts.stream()
                .flatMap(part -> Arrays.stream(part.secondName().split(" / ", -1)))
                .filter(name -> !name.isEmpty())
                .toList()),
        parts.stream()
            .flatMap(part -> part.symbols().stream())
            .filter(symbol -> stepFree || !symbol.equals(Symbol.STEP_FREE))
            .toList());
  }
}
