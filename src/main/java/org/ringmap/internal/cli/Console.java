package org.ringmap.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.ringmap.internal.run.Failures;
import org.ringmap.internal.run.Listener;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.LogText;
import org.ringmap.internal.support.diagnostics.Mend;

/**
 * Standard error. On a terminal the current stage is one line with a bar, which is drawn over; in a
 * log each stage is a plain line.
 */
final class Console implements Listener {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 24;

  /** With its bar, a stage fits 80 columns; a line that wrapped could not be drawn over. */
  private static final int STAGE_WIDTH = 46;

  private static final int DOUBTS_SHOWN = 3;

  private final PrintWriter err;
  private final boolean terminal;
  private String prefix = "";
  private String stage = "";
  private int percent = -1;
  private boolean timing;

  /** By {@link System#nanoTime}, while a stage is being timed. */
  private OptionalLong stageBegan = OptionalLong.empty();

  Console(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public synchronized void stage(String name) {
    endStage();
    stageBegan = timing ? OptionalLong.of(System.nanoTime()) : OptionalLong.empty();
    stage = LogText.line(prefix + name);
    percent = -1;
    if (terminal) {
      redraw();
    } else {
      line(stage);
    }
  }

  @Override
  public synchronized void advance(long done, long total) {
    int now = total <= 0 ? -1 : (int) Math.min(100, 100 * done / total);
    if (terminal && now > percent) {
      percent = now;
      redraw();
    }
  }

  @Override
  public synchronized void notice(String message) {
    line(prefix + message);
  }

  /** From now on, tells how long each stage took. */
  synchronized void timeStages() {
    timing = true;
  }

  synchronized void endStage() {
    stageBegan.ifPresent(
        began ->
            line(
                "debug: "
                    + stage
                    + " took "
                    + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began)
                    + " ms"));
    stageBegan = OptionalLong.empty();
  }

  /** Names the job that the next messages are about; empty for none. */
  synchronized void subject(String name) {
    prefix = name.isEmpty() ? "" : name + ": ";
  }

  /** One line for each kind of warning; the report has the rest. */
  synchronized void warnings(List<Finding> warnings) {
    for (Finding warning : warnings) {
      String more = warning.count() > 1 ? " (and " + (warning.count() - 1) + " more)" : "";
      line("warning: " + prefix + warning.details().get(0) + more + " [" + warning.code() + "]");
    }
  }

  /** The few most doubtful decisions, each with what reverses it; the report has the rest. */
  synchronized void doubts(List<Doubt> doubts) {
    for (Doubt doubt : doubts.subList(0, Math.min(doubts.size(), DOUBTS_SHOWN))) {
      Mend mend = doubt.mend();
      line("check: " + prefix + doubt.sentence() + " [" + doubt.code() + "]");
      lines(
          mend.isEdit()
              ? "  If that is wrong, add to the job:\n" + mend.toml().indent(4).stripTrailing()
              : "  If that is wrong, use " + LogText.line(mend.option()));
      if (doubt.alternative() != null) {
        lines(
            "  Or, for a "
                + doubt.alternative().action()
                + ":\n"
                + doubt.alternative().toml().indent(4).stripTrailing());
      }
    }
    if (doubts.size() > DOUBTS_SHOWN) {
      line(
          "check: "
              + prefix
              + "the report has "
              + (doubts.size() - DOUBTS_SHOWN)
              + " more under \"doubts\".");
    }
  }

  PrintWriter writer() {
    return err;
  }

  /** A message that stays. */
  synchronized void line(String message) {
    lines(LogText.line(message));
  }

  /** Text whose line breaks are all Ringmap's own. */
  synchronized void lines(String text) {
    clear();
    err.println(LogText.listing(text));
    err.flush();
  }

  /** Takes the stage off the screen. */
  synchronized void clear() {
    if (terminal) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }

  /** Tells of an error, and gives the exit status for it. */
  synchronized int error(Throwable thrown, boolean debug) {
    Failure failure = Failures.explain(thrown);
    lines(LogText.message("error: " + prefix + failure.getMessage()));
    for (Throwable further : failure.getSuppressed()) {
      if (further instanceof Failure) {
        lines(LogText.message("error: " + prefix + further.getMessage()));
      }
    }
    if (debug) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      lines(LogText.message(trace.toString().stripTrailing()));
    }
    return failure.kind().exitStatus();
  }

  /** Tells of an error that does not end the program, with its trace under {@code --debug}. */
  synchronized void fault(Throwable thrown) {
    error(thrown, timing);
  }

  private void redraw() {
    err.print(CLEAR_LINE + stage.substring(0, Math.min(stage.length(), STAGE_WIDTH)));
    if (percent >= 0) {
      int filled = percent * BAR_WIDTH / 100;
      err.print(" [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent + "%");
    }
    err.flush();
  }
}
