package org.ringmap.orthoradial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Compiles and runs the example of docs/algorithms.md, and checks that the page shows it. */
class LibraryExampleTest {
  private static void example(PrintStream out) {
    // Example begins.
    Representation.Builder builder = Representation.builder();
    int a = builder.addVertex();
    int b = builder.addVertex();
    int c = builder.addVertex();
    int d = builder.addVertex();
    builder.addEdge(a, b, Direction.RIGHT);
    builder.addEdge(b, c, Direction.RIGHT);
    builder.addEdge(c, a, Direction.RIGHT);
    builder.addEdge(b, d, Direction.DOWN);
    Representation ring = builder.build(a, b);

    Optional<MonotoneCycle> cycle = Validity.findMonotoneCycle(ring);
    if (cycle.isPresent()) {
      out.println(cycle.get().vertices() + " has the labels " + cycle.get().labels());
    } else {
      Drawing drawing = Drawing.of(ring);
      out.println("d is at radius " + drawing.radius(d) + ", angle " + drawing.angle(d));
    }
    // Example ends.
  }

  @Test
  void thePageShowsThisCodeAndItsOutput() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    example(new PrintStream(printed, true, UTF_8));
    String source =
        Files.readString(Path.of("src/test/java/org/ringmap/orthoradial/LibraryExampleTest.java"));
    String code = source.split("// Example (begins|ends)\\.", -1)[1];

    assertThat(printed.toString(UTF_8).strip()).isEqualTo("d is at radius 1.0, angle 120.0");
    assertThat(Files.readString(Path.of("docs/algorithms.md")))
        .containsIgnoringWhitespaces(code)
        .contains(printed.toString(UTF_8).strip());
  }
}
