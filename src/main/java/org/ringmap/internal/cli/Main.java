package org.ringmap.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.OptionalInt;
import org.ringmap.internal.run.Preloader;

/** The program's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OptionalInt relaunched = Relaunch.ifBare(args);
    System.exit(relaunched.isPresent() ? relaunched.getAsInt() : run(args));
  }

  private static int run(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option needs them, and picocli would load each by reflection.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    if (args.length > 1 && args[0].equals("draw")) {
      Preloader.begin();
    }
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    int status = RingmapCommand.execute(out, new Console(err, Terminal.isStandardError()), args);
    out.flush();
    return status;
  }
}
