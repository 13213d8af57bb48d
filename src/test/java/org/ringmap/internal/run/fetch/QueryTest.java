package org.ringmap.internal.run.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.run.fetch.LoopbackServer.answer;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.support.diagnostics.Progress;

class QueryTest {
  @TempDir Path cache;

  @Test
  void aBusyOverpassServerIsAskedAgainAfterLongerPauses() throws IOException {
    String query = "[out:json];\nnode[name=\"A & B + ${C}\"];out;";
    byte[] whole =
        "{\"elements\": [{\"type\": \"node\", \"id\": 1}]}".getBytes(StandardCharsets.UTF_8);
    List<Long> pauses = new ArrayList<>();
    Fetcher fetcher =
        new Fetcher(
            cache, false, FetchLimits.DEFAULT, Map.of(), pause -> pauses.add(pause.toSeconds()));
    try (LoopbackServer server = new LoopbackServer();
        Downloads downloads = new Downloads(fetcher, Progress.SILENT)) {
      server.willGive(
          answer(429, new byte[0]),
          answer(504, new byte[0]),
          answer(200, Arrays.copyOf(whole, 30)),
          answer(200, whole));
      Source source = Source.ofQuery(server.url("/api/interpreter"), query);
      assertThat(downloads.obtain(source)).hasBinaryContent(whole);
      assertThat(pauses).containsExactly(10L, 20L, 40L);
      assertThat(URI.create(server.requests().get(0).split(" ", 2)[0]).getQuery())
          .isEqualTo("data=" + query);
    }
  }

  @Test
  void theServerMayBeSilentForAsLongAsTheQueryMayRun() {
    assertThat(FetchLimits.DEFAULT.forQuery("[timeout:600];node(1);out;").silence())
        .isGreaterThan(Duration.ofSeconds(615));
    assertThat(new Source("https://example.org/feed?data=gtfs").query()).isNull();
  }
}
