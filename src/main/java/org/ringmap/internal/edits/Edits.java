package org.ringmap.internal.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.network.Network;

/**
 * The {@code [[edits.lines]]} and {@code [[edits.stations]]} of a job. The components of these
 * records are the job's keys, and their constructors refuse a wrong value with a {@link
 * WrongValue}.
 */
public record Edits(List<LineEdit> lines, List<StationEdit> stations) {
  public static final Edits NONE = new Edits(List.of(), List.of());

  public Edits(@Nullable List<LineEdit> lines, @Nullable List<StationEdit> stations) {
    this.lines = Values.orEmpty(lines);
    this.stations = Values.orEmpty(stations);
  }

  /** Edits the lines and then the stations, in order. An edit that matches nothing is a warning. */
  public Edited apply(Network network, Findings findings) {
    return new Editor(this, network, findings).result();
  }
}
