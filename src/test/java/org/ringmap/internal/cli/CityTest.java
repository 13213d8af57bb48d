package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.read.gis.TownFiles;

/** Against a stand-in for Overpass, in processes of their own so that the cache is the test's. */
class CityTest {
  private static final String TOWN = place(1, "Mühlau", 52.5, 90_000);

  @TempDir Path folder;
  private HttpServer server;
  private volatile String places = TOWN;
  private volatile String ending = "}";
  private final List<String> queries = Collections.synchronizedList(new ArrayList<>());

  @BeforeEach
  void start() throws IOException {
    String data = TownFiles.overpassJson().replaceFirst("}$", "");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/api/interpreter",
        exchange -> {
          String query = exchange.getRequestURI().getQuery();
          queries.add(query);
          String answer =
              query.contains(".found")
                  ? "{\"elements\": [" + places + "]}"
                  : data.replace("10:00:00", "10:00:" + (10 + queries.size())) + ending;
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(answer.getBytes(StandardCharsets.UTF_8));
          }
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void theJobDrawsTheCityAndAFailedQueryChangesNothing() throws Exception {
    places =
        TOWN + "," + place(2, "Mühlau", 40, 800) + "," + boundary(7, 5) + "," + boundary(8, 0.2);
    assertThat(init("Muhlau\"").endsWith(0).out()).contains("at 52.50,13.38", "--city node/2");
    assertThat(queries.get(0)).contains("=\"Muhlau\\\"\"]");
    assertThat(folder.resolve("pipeline/muhlau.toml"))
        .content(StandardCharsets.UTF_8)
        .contains("\nrelation(8);", "[natural=coastline]");

    assertThat(ringmap("run").endsWith(0).out()).contains("8 stations on 3 lines");
    assertThat(queries.get(2)).isEqualTo(queries.get(1));
    Path output = folder.resolve("output");
    assertThat(output.resolve("muhlau.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("id=\"water\"", "OpenStreetMap", "contributors");
    assertThat(output.resolve("muhlau.report.json"))
        .content(StandardCharsets.UTF_8)
        .doesNotContain("pending");
    assertThat(ringmap("run").endsWith(0).out()).contains("unchanged");

    Map<String, String> published = Invocation.snapshot(output);
    ending = ", \"remark\": \"runtime error: Query ran out of memory\"}";
    assertThat(ringmap("run").endsWith(4).err()).contains("ran out of memory", "--offline");
    assertThat(Invocation.snapshot(output)).isEqualTo(published);
    assertThat(ringmap("run", "--offline").endsWith(0).out()).contains("unchanged");
  }

  @Test
  void anUnknownOrAmbiguousNameWritesNoJob() throws Exception {
    places = "";
    assertThat(init("Nowhere").endsWith(2).err()).contains("no city or town called 'Nowhere'");
    places = TOWN + "," + place(2, "Mühlau", 40, 60_000);
    assertThat(init("Muhlau").endsWith(2).err())
        .contains("--city node/1", "--city node/2", "40.00,13.38");
    assertThat(folder.resolve("pipeline")).doesNotExist();
  }

  @Test
  void drawPointsToItForAName() {
    assertThat(Invocation.of("draw", "Cologne", "-o", folder).endsWith(3).err())
        .contains("init --city Cologne");
  }

  private static String place(int id, String name, double lat, int population) {
    return """
        {"type": "node", "id": %s, "lat": %s, "lon": 13.38, "tags": {"name": "%s", "place": "town", "population": "%s"}}"""
        .formatted(id, lat, name, population);
  }

  private static String boundary(int id, double degrees) {
    return """
        {"type": "relation", "id": %s, "bounds": {"minlat": %s, "maxlat": %s, "minlon": 13, "maxlon": 14}}"""
        .formatted(id, 52.5 - degrees, 52.5 + degrees);
  }

  private Invocation init(String name) throws Exception {
    String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/api/interpreter";
    return ringmap("init", "--city", name, "--overpass", address, "--effort=quick", "--format=svg");
  }

  private Invocation ringmap(String... words) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy"));
    builder.environment().put("RINGMAP_CACHE", folder.resolve("cache").toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(
        process.waitFor(), out, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
  }
}
