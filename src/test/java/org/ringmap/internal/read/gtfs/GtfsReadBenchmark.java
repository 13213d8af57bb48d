package org.ringmap.internal.read.gtfs;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Times the reading of the feeds given, or else of generated ones with 2.4 and 24 million stop
 * times. Each is read once, as a user's run reads it. See docs/architecture.md for the command.
 */
public final class GtfsReadBenchmark {
  private static final int LINES = 24;
  private static final int CALLS = 30;

  private interface Table {
    void write(Writer out) throws IOException;
  }

  private GtfsReadBenchmark() {}

  public static void main(String[] args) throws IOException {
    for (String feed : args) {
      measure(feed, Path.of(feed));
    }
    for (int rows : args.length == 0 ? List.of(2_400_000, 24_000_000) : List.<Integer>of()) {
      Path feed = Files.createTempFile("ringmap-benchmark", ".zip");
      try {
        generate(feed, rows / CALLS);
        measure(rows + " stop times", feed);
      } finally {
        Files.delete(feed);
      }
    }
  }

  private static void measure(String title, Path feed) {
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long wall = System.nanoTime();
    Network network =
        Inputs.read(List.of(feed), TestOptions.DEFAULTS, new Findings(), Progress.SILENT);
    System.out.printf(
        Locale.ROOT,
        "%s: %d stations in %.1f s (%.1f s of CPU in the reading thread), heap limit %d MB%n",
        title,
        network.stations().size(),
        (System.nanoTime() - wall) / 1e9,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Parallel lines whose trips have ids as long as those of real feeds. */
  private static void generate(Path feed, int trips) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(feed))) {
      zip.setLevel(1);
      add(
          zip,
          "routes.txt",
          "route_id,route_short_name,route_type",
          out -> {
            for (int line = 0; line < LINES; line++) {
              out.write(line + "," + line + ",1\n");
            }
          });
      add(
          zip,
          "stops.txt",
          "stop_id,stop_name,stop_lat,stop_lon",
          out -> {
            for (int stop = 0; stop < LINES * CALLS; stop++) {
              out.write(
                  stop
                      + ",Stop "
                      + stop
                      + ","
                      + (50 + Math.floorDiv(stop, CALLS) * 0.01)
                      + ","
                      + (10 + stop % CALLS * 0.01)
                      + "\n");
            }
          });
      add(
          zip,
          "calendar_dates.txt",
          "service_id,date,exception_type",
          out -> out.write("s,20240103,1\n"));
      add(
          zip,
          "trips.txt",
          "route_id,trip_id,service_id",
          out -> {
            for (int trip = 0; trip < trips; trip++) {
              out.write(trip % LINES + "," + tripId(trip) + ",s\n");
            }
          });
      add(
          zip,
          "stop_times.txt",
          "trip_id,stop_id,arrival_time,departure_time,stop_sequence",
          out -> {
            for (int trip = 0; trip < trips; trip++) {
              writeCalls(out, trip);
            }
          });
    }
  }

  private static void writeCalls(Writer out, int trip) throws IOException {
    boolean back = trip / LINES % 2 == 1;
    for (int call = 0; call < CALLS; call++) {
      int stop = trip % LINES * CALLS + (back ? CALLS - 1 - call : call);
      String time = (10 + trip % 13) + ":" + (10 + call) + ":00";
      out.write(tripId(trip) + "," + stop + "," + time + "," + time + "," + call + "\n");
    }
  }

  private static String tripId(int trip) {
    return "generated-timetable-weekday-" + (10_000_000 + trip);
  }

  private static void add(ZipOutputStream zip, String name, String header, Table table)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
    out.write(header + "\n");
    table.write(out);
    out.flush();
  }
}
