package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.support.diagnostics.Progress;

/** A server on the loopback address, and a fetcher with a cache of its own and no real pauses. */
abstract class FetchTestBase {
  static final String KEY = "s3cr3t/k+y";
  static final byte[] NOTHING = {};
  static final byte[] GEOJSON = collection("first");

  @TempDir Path cache;
  LoopbackServer server;
  Duration silence = Duration.ofSeconds(20);
  final Map<String, String> environment = new HashMap<>(Map.of("KEY", KEY));
  final List<Long> pauses = new ArrayList<>();

  @BeforeEach
  void start() throws IOException {
    server = new LoopbackServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  static byte[] collection(String name) {
    return "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"id\": \"%s\"}]}"
        .formatted(name)
        .getBytes(UTF_8);
  }

  Path fetch() {
    return fetch(new Source(server.url("/feed.zip")));
  }

  Path fetch(Source source) {
    Duration minute = Duration.ofMinutes(1);
    FetchLimits limits =
        new FetchLimits(100_000, silence, minute, 3, Duration.ofSeconds(1), minute);
    return kept(
        new Fetcher(cache, false, limits, environment, p -> pauses.add(p.toSeconds())), source);
  }

  /** The cached copy after a download that was read. */
  Path kept(Fetcher fetcher, Source source) {
    try (Downloads downloads = new Downloads(fetcher, Progress.SILENT)) {
      Path file = downloads.obtain(source);
      downloads.read(() -> file);
    }
    return new CacheEntry(cache, source).copy();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
