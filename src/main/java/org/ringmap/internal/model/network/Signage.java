package org.ringmap.internal.model.network;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a map shows with a station's name.
 *
 * @param secondName the name in a second language; may be empty
 * @param symbols each once, in their usual order
 */
public record Signage(String secondName, List<Symbol> symbols, Status status) {
  public static final Signage NONE = new Signage("", List.of());

  public Signage {
    symbols = symbols.size() < 2 ? List.copyOf(symbols) : List.copyOf(new TreeSet<>(symbols));
  }

  /** Of an open station. */
  public Signage(String secondName, List<Symbol> symbols) {
    this(secondName, symbols, Status.OPEN);
  }

  public Signage with(List<Symbol> others) {
    return new Signage(secondName, others, status);
  }

  public Signage plus(List<Symbol> more) {
    return with(Stream.concat(symbols.stream(), more.stream()).toList());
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
