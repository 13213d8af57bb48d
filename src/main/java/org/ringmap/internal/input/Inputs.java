package org.ringmap.internal.input;

import java.nio.file.Path;
import java.util.List;
import org.ringmap.internal.diagnostics.Failure;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.diagnostics.Progress;
import org.ringmap.internal.input.common.ReadOptions;
import org.ringmap.internal.network.Network;

/** Reads any mix of GTFS feeds, GeoJSON files and line graphs into one network. */
public final class Inputs {
  private Inputs() {}

  public static Network read(
      List<Path> paths, ReadOptions options, Findings findings, Progress progress) {
    throw Failure.badInput(paths + ": no reader is installed for this kind of input.");
  }

  /** Lists the modes, lines, station counts and usable properties, and how to select them. */
  public static String inspect(List<Path> paths, ReadOptions options) {
    throw Failure.badInput(paths + ": no reader is installed for this kind of input.");
  }
}
