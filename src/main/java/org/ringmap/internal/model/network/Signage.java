package org.ringmap.internal.model.network;

import java.util.EnumSet;
import java.util.List;

/**
 * What a map shows with a station's name.
 *
 * @param secondName the name in a second language; may be empty
 * @param symbols each once, in their usual order
 */
public record Signage(String secondName, List<Symbol> symbols, Status status) {
  public static final Signage NONE = new Signage("", List.of());

  public Signage {
    symbols = symbols.size() < 2 ? List.copyOf(symbols) : List.copyOf(EnumSet.copyOf(symbols));
  }

  /** Of an open station. */
  public Signage(String secondName, List<Symbol> symbols) {
    this(secondName, symbols, Status.OPEN);
  }

  public Signage with(Status other) {
    return new Signage(secondName, symbols, other);
  }

  /** The smaller words under the name: the second name, then the note. May be empty. */
  public String underName() {
    String note = status.note();
    return secondName.isEmpty() || note.isEmpty() ? secondName + note : secondName + " · " + note;
  }

  public static Signage of(String secondName, boolean stepFree) {
    return new Signage(secondName, stepFree ? List.of(Symbol.STEP_FREE) : List.of());
  }

  public boolean stepFree() {
    return symbols.contains(Symbol.STEP_FREE);
  }
}
