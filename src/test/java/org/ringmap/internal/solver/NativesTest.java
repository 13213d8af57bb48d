package org.ringmap.internal.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativesTest {
  @TempDir Path folder;

  /** Solves a tiny program in a process of its own. */
  static final class Solve {
    private Solve() {}

    public static void main(String[] args) {
      Natives.preload();
      Natives.load();
      MPSolver solver = MPSolver.createSolver("GLOP");
      MPVariable x = solver.makeNumVar(0, 7, "x");
      solver.objective().setCoefficient(x, -1);
      solver.solve();
      System.out.print(x.solutionValue());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64",
    "Linux, aarch64",
    "Mac OS X, x86_64",
    "Mac OS X, aarch64",
    "Windows 11, amd64"
  })
  void everyPlatformsJarHasItsLibraries(String system, String processor) {
    Platform platform = Platform.of(system, processor);
    assertThat(NativeBundle.find(platform)).isPresent();
    for (String library : platform.librariesInLoadOrder()) {
      assertThat(getClass().getResource("/" + platform.folder() + library)).as(library).isNotNull();
    }
  }

  @Test
  void twoProcessesShareAnEmptyCacheAndALaterOneMendsIt() throws Exception {
    for (Process process : List.of(solve(folder), solve(folder))) {
      assertThat(output(process)).isEqualTo("7.0");
    }
    Path library;
    try (Stream<Path> files = Files.walk(folder)) {
      library = files.filter(f -> f.toString().contains("jniortools")).findFirst().orElseThrow();
    }
    long size = Files.size(library);
    Files.writeString(library, "cut short");
    assertThat(output(solve(folder))).isEqualTo("7.0");
    assertThat(library).hasSize(size);
  }

  @Test
  void worksWithoutAUsableCache() throws Exception {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(output(solve(notAFolder))).isEqualTo("7.0");
  }

  private static Process solve(Path cache) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Solve.class.getName());
    builder.environment().put("RINGMAP_CACHE", cache.toString());
    return builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static String output(Process process) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }
}
