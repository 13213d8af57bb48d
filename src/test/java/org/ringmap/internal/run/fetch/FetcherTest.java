package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ringmap.internal.run.fetch.LoopbackServer.answer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Progress;

class FetcherTest extends FetchTestBase {
  @Test
  void asksWhetherItsCopyStillHoldsAndLeavesItUntouched() throws IOException {
    String date = "Wed, 01 Jan 2025 00:00:00 GMT";
    server.willGive(
        answer(200, zip("stop_times.txt"), "ETag", "\"v1\"", "Last-Modified", date),
        answer(304, NOTHING),
        answer(200, zip("stop_times.txt")),
        answer(200, GEOJSON));
    Path copy = fetch();
    FileTime old = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(copy, old);
    assertThat(fetch()).hasFileName("feed.zip").hasBinaryContent(zip("stop_times.txt"));
    assertThat(server.requests().get(1)).contains("If-none-match=[\"v1\"]", date);
    assertThat(Files.getLastModifiedTime(fetch())).isEqualTo(old);
    assertThat(fetch()).isEqualTo(copy).hasBinaryContent(GEOJSON);
    assertThat(server.requests().get(3)).doesNotContain("If-");
  }

  @Test
  void nothingButAWholeFeedReplacesTheGoodCopy() throws IOException {
    byte[] zip = zip("stop_times.txt");
    Map<String, LoopbackServer.Answer> faults =
        Map.of(
            "HTTP 500", answer(500, NOTHING),
            "HTTP 404", answer(404, NOTHING),
            "a web page", answer(200, "\n<!doctype html>Log in".getBytes(UTF_8)),
            "is empty", answer(200, NOTHING),
            "has no features", answer(200, "{\"error\": \"key\"}".getBytes(UTF_8)),
            "JSON is cut short", answer(200, Arrays.copyOf(GEOJSON, 14)),
            "zip is cut short", answer(200, Arrays.copyOf(zip, zip.length / 2)),
            "no stop_times.txt", answer(200, zip("readme.txt")),
            "larger than the limit", answer(200, new byte[100_001]),
            "(3 attempts)", LoopbackServer.breakingOff(zip));
    server.willGive(answer(200, zip));
    Path copy = fetch();
    faults.forEach(
        (cause, fault) -> {
          server.willGive(fault);
          Failure failure = catchThrowableOfType(Failure.class, this::fetch);
          assertThat(failure).hasMessageContainingAll("/feed.zip", cause, "--offline");
          assertThat(failure.kind()).isEqualTo(Failure.Kind.UNAVAILABLE);
          assertThat(copy).hasBinaryContent(zip);
          assertThat(copy.getParent()).isDirectoryNotContaining("glob:**.pending*");
        });
  }

  @Test
  void takesTheLooseJsonThatTheReaderTakes() {
    byte[] loose = "[{\"geometry\": {\"type\": \"Point\"}, \"height\": NaN},]".getBytes(UTF_8);
    server.willGive(answer(200, loose));

    assertThat(fetch()).hasBinaryContent(loose);
  }

  @Test
  void backsOffAndHonoursRetryAfter() {
    server.willGive(answer(503, NOTHING), answer(502, NOTHING), answer(200, GEOJSON));
    assertThat(fetch()).hasBinaryContent(GEOJSON);
    server.willGive(answer(429, NOTHING, "Retry-After", "17"), answer(200, GEOJSON));
    fetch();
    assertThat(pauses).containsExactly(1L, 2L, 17L);

    server.willGive(answer(503, NOTHING, "Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"));
    assertThatThrownBy(this::fetch).hasMessageContaining("asks to be left for");
    server.willGive(answer(403, NOTHING));
    assertThatThrownBy(this::fetch).hasMessageContaining("valid key");
    assertThat(pauses).hasSize(3);
  }

  @Test
  void givesUpOnASilentServer() {
    CompletableFuture<Void> done = new CompletableFuture<>();
    server.willGive(exchange -> done.join());
    silence = Duration.ofMillis(50);
    try {
      assertThatThrownBy(this::fetch).hasMessageContaining("silent");
    } finally {
      done.complete(null);
    }
  }

  @Test
  void unpacksGzipUpToTheLimit() throws IOException {
    byte[] wide = new String(GEOJSON, UTF_8).getBytes(UTF_16);
    server.willGive(
        answer(200, gzip(wide), "Content-Encoding", "gzip"),
        answer(200, gzip(new byte[200_000]), "Content-Encoding", "gzip"));
    assertThat(fetch()).hasBinaryContent(wide);
    assertThatThrownBy(this::fetch).hasMessageContaining("larger than the limit");
  }

  @Test
  void offlineUsesTheCacheAndNeedsNoKey() {
    Source source = new Source(server.url("/feed?key=${KEY}"));
    Fetcher offline = new Fetcher(cache, true, FetchLimits.DEFAULT, Map.of());
    assertThatThrownBy(() -> kept(offline, source)).hasMessageContaining("not in the cache");
    server.willGive(answer(200, GEOJSON));
    fetch(source);
    assertThat(kept(offline, source)).hasBinaryContent(GEOJSON);
    assertThat(server.requests()).hasSize(1);
  }

  @Test
  void validatorsGoOnlyToTheAddressThatGaveThem() {
    // Every file has the same tag, as those of a server that counts its versions do.
    LoopbackServer.Answer byPath =
        exchange ->
            (exchange.getRequestHeaders().containsKey("If-None-Match")
                    ? answer(304, NOTHING)
                    : answer(200, collection(exchange.getRequestURI().getPath()), "ETag", "\"1\""))
                .send(exchange);
    Source source = new Source(server.url("/${CITY}"));
    server.willGive(byPath);
    for (String city : List.of("north", "south", "south")) {
      environment.put("CITY", city);
      assertThat(fetch(source)).content().contains(city);
    }
    assertThat(server.requests().get(2)).contains("If-none-match");

    for (String edition : List.of("/spring", "/autumn", "/autumn")) {
      server.willGive(answer(302, NOTHING, "Location", edition), byPath);
      assertThat(fetch()).content().contains(edition);
    }
    assertThat(server.requests().subList(3, 9))
        .filteredOn(request -> request.contains("If-none-match"))
        .singleElement(InstanceOfAssertFactories.STRING)
        .startsWith("/autumn");
  }

  @Test
  void aDownloadThatCannotBeReadIsNeitherKeptNorConfirmed() {
    Source source = new Source(server.url("/feed.zip"));
    server.willGive(
        answer(200, GEOJSON, "ETag", "\"good\""),
        answer(200, collection("bad"), "ETag", "\"bad\""));
    Path copy = fetch();
    Fetcher fetcher = new Fetcher(cache, false, FetchLimits.DEFAULT, Map.of());
    try (Downloads downloads = new Downloads(fetcher, Progress.SILENT)) {
      Path file = downloads.obtain(source);
      assertThat(file).hasFileName("feed.zip").content().contains("bad");
      assertThatThrownBy(
              () ->
                  downloads.read(
                      () -> {
                        throw Failure.badInput(file + " has no track.");
                      }))
          .hasMessageStartingWith(source + " has no track.");
    }
    assertThat(copy).hasBinaryContent(GEOJSON);
    assertThat(copy.getParent()).isDirectoryNotContaining("glob:**.pending*");
    fetch();
    assertThat(server.requests().get(2)).contains("\"good\"");
  }

  @Test
  void aWrongChecksumAndAnEmptyCollectionAreRefused() throws IOException {
    byte[] good = zip("stop_times.txt");
    byte[] bad = good.clone();
    // The checksum of the entry in the zip's index.
    bad[new String(good, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002") + 16] ^= 1;
    server.willGive(answer(200, good), answer(200, bad));
    Path copy = fetch();
    assertThatThrownBy(this::fetch).hasMessageContaining("damaged");
    server.willGive(
        answer(200, "{\"type\": \"FeatureCollection\", \"features\": []}".getBytes(UTF_8)));
    assertThatThrownBy(this::fetch).hasMessageContaining("no features");
    assertThat(copy).hasBinaryContent(good);
  }

  @Test
  void hangsUpOnAnAnswerWithoutAnEnd() {
    server.willGive(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (true) {
            exchange.getResponseBody().write(new byte[4096]);
          }
        });
    assertThatThrownBy(this::fetch).hasMessageContaining("larger than the limit");
  }

  private static byte[] zip(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTime(0);
      zip.putNextEntry(entry);
      zip.write("trip_id,stop_id\n".getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
