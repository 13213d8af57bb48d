package org.ringmap.orthoradial;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.ringmap.orthoradial.Rectangulation.Method;

/** How the algorithms grow. {@link #main} prints the table of docs/algorithms.md. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx64m", "-XX:+UseSerialGC"})
public class OrthoRadialBenchmark {
  /** What is timed. A rectangulation is timed without the test before it. */
  public enum Step {
    VALIDITY,
    BINARY_SEARCH,
    TWO_PHASE
  }

  /** Totals over the calls. The thread's processor time does not count waits for a busy core. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long calls;
    public long processorNanos;
    public long tests;
  }

  @Param public Family family;
  @Param public Step step;

  @Param({"1000", "3000", "10000", "30000"})
  public int vertices;

  private Representation representation;

  /** Warms up on a small graph, as one call on the largest takes seconds. */
  @Setup
  public void prepare() {
    representation = family.of(1000);
    for (int i = 0; i < 100; i++) {
      run();
    }
    representation = family.of(vertices);
    if (step != Step.VALIDITY && Validity.findMonotoneCycle(representation).isPresent()) {
      throw new IllegalStateException(family + " is not valid");
    }
  }

  @Benchmark
  public void measure(Totals totals) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    totals.tests += run();
    totals.processorNanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    totals.calls++;
  }

  private int run() {
    return switch (step) {
      case VALIDITY -> Validity.search(representation.graph()).isPresent() ? 1 : 0;
      case BINARY_SEARCH -> draw(Method.BINARY_SEARCH);
      case TWO_PHASE -> draw(Method.TWO_PHASE);
    };
  }

  private int draw(Method method) {
    return Drawing.of(Rectangulation.of(representation, method)).rectangulation().validityTests();
  }

  public static void main(String[] args) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.include(OrthoRadialBenchmark.class.getName());
    options.verbosity(VerboseMode.SILENT).shouldFailOnError(true);
    Map<String, List<RunResult>> rows = new LinkedHashMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      String row =
          result.getParams().getParam("family") + " | " + result.getParams().getParam("step");
      rows.computeIfAbsent(row, key -> new ArrayList<>()).add(result);
    }
    System.out.println("| Family | Step | Figure | 1,000 | 3,000 | 10,000 | 30,000 | Exponent |");
    System.out.println("|---|---|---|--:|--:|--:|--:|--:|");
    rows.forEach(
        (row, results) -> {
          print(row + " | ms", "%,.1f", results, run -> perCall(run, "processorNanos") / 1e6);
          if (!row.endsWith(Step.VALIDITY.name())) {
            print(row + " | tests", "%,.0f", results, run -> perCall(run, "tests"));
          }
        });
  }

  private static double perCall(RunResult result, String total) {
    return result.getSecondaryResults().get(total).getScore()
        / result.getSecondaryResults().get("calls").getScore();
  }

  /** Prints a figure for each size, and the slope of its logarithm against that of the size. */
  private static void print(
      String heading, String format, List<RunResult> results, ToDoubleFunction<RunResult> figure) {
    StringBuilder row = new StringBuilder("| " + heading);
    SimpleRegression fit = new SimpleRegression();
    for (RunResult result : results) {
      double value = figure.applyAsDouble(result);
      row.append(" | ").append(String.format(Locale.ROOT, format, value));
      int size = Integer.parseInt(result.getParams().getParam("vertices"));
      fit.addData(Math.log(size), Math.log(value));
    }
    System.out.println(row + String.format(Locale.ROOT, " | %.2f |", fit.getSlope()));
  }
}
