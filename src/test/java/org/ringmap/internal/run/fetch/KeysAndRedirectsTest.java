package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ringmap.internal.run.fetch.LoopbackServer.answer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeysAndRedirectsTest extends FetchTestBase {
  private static final String ENCODED_KEY = "s3cr3t%2Fk%2By";

  @Test
  void keysFollowARedirectOnTheirOwnHostAndNoFurther() throws IOException {
    try (LoopbackServer other = new LoopbackServer()) {
      other.willGive(answer(200, GEOJSON));
      server.willGive(
          answer(301, NOTHING, "Location", "moved"),
          answer(307, NOTHING, "Location", other.url("/file?key=s3cr3t/k%2by&signature=7")));
      Source source =
          new Source(server.url("/feed?key=${KEY}"), Map.of("Authorization", "Bearer ${KEY}"));
      assertThat(fetch(source)).hasBinaryContent(GEOJSON);
      assertThat(server.requests().get(0)).startsWith("/feed?key=" + ENCODED_KEY);
      assertThat(server.requests().get(1)).startsWith("/moved").contains("Bearer " + KEY);
      assertThat(other.requests().get(0)).startsWith("/file?signature=7 ").doesNotContain("s3cr3t");

      server.willGive(answer(302, NOTHING, "Location", other.url("/" + ENCODED_KEY + "/file")));
      assertThatThrownBy(() -> fetch(source))
          .hasMessageContaining("another host")
          .hasMessageNotContaining("s3cr3t");
      assertThat(other.requests()).hasSize(1);
    }
  }

  @Test
  void keysReachNeitherTheCacheNorAMessage() throws IOException {
    Source source = new Source(server.url("/${KEY}/feed?key=${KEY}"));
    String echo =
        "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\"}], \"self\": \"/feed?key="
            + ENCODED_KEY
            + "\"}";
    server.willGive(answer(200, echo.getBytes(UTF_8), "ETag", KEY), answer(401, NOTHING));
    assertThat(fetch(source)).content().contains("key=****");
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file + Files.readString(file)).doesNotContain("s3cr3t");
      }
    }
    assertThatThrownBy(() -> fetch(source)).hasMessageNotContaining("s3cr3t").hasNoCause();
    assertThatThrownBy(() -> fetch(new Source(server.url("/a^b?key=${KEY}"))))
        .hasMessageContaining("not a valid address")
        .hasMessageNotContaining("s3cr3t")
        .hasNoCause();
    assertThatThrownBy(() -> fetch(new Source(server.url("/feed?key=${OTHER}"))))
        .hasMessageContaining("environment variable OTHER");
  }

  @Test
  void sendsALoginAsBasicAuthentication() {
    server.willGive(answer(200, GEOJSON));
    fetch(new Source(server.url("/feed").replace("//", "//me:${KEY}@")));
    assertThat(server.requests().get(0)).contains("Basic bWU6czNjcjN0L2sreQ==");
  }

  @Test
  void refusesEndlessAndUnsafeRedirects() {
    server.willGive(answer(302, NOTHING, "Location", "?again"));
    assertThatThrownBy(this::fetch).hasMessageContaining("in a circle");
    server.willGive(answer(302, NOTHING, "Location", cache.resolve("local").toUri().toString()));
    assertThatThrownBy(this::fetch).hasMessageContaining("neither http nor https");

    Source secure = new Source(server.url("/feed").replace("http", "https"));
    Request request =
        new Request(
            secure, new Secrets(secure, Map.of()), FetchLimits.DEFAULT, new Proxies(Map.of()));
    assertThatThrownBy(() -> request.redirected(URI.create(secure.url()), server.url("/feed")))
        .hasMessageContaining("plain http");
  }

  @Test
  void followsRedirectsThatNeedACookieOrHaveBracketsAndTakesXGzip() throws IOException {
    server.willGive(
        answer(302, NOTHING, "Location", "/feed.zip", "Set-Cookie", "pass=7; Path=/; Max-Age=60"),
        answer(302, NOTHING, "Location", server.url("/gtfs[2026]/100%/{a}.zip?f[x]=1")),
        answer(200, gzip(GEOJSON), "Content-Encoding", "x-gzip"));
    assertThat(fetch()).hasBinaryContent(GEOJSON);
    assertThat(server.requests().get(1)).contains("Cookie=[pass=7]");
    assertThat(server.requests().get(2)).startsWith("/gtfs%5B2026%5D/100%25/%7Ba%7D.zip?f[x]=1 ");
    fetch();
    assertThat(server.requests().get(3)).doesNotContain("Cookie");
  }

  @Test
  void givesBackAQuotedCookieAfterThatOfTheJob() {
    server.willGive(
        answer(302, NOTHING, "Location", "/file", "Set-Cookie", "pass=\"a=b\"; Path=/"),
        answer(200, GEOJSON));
    fetch(new Source(server.url("/feed"), Map.of("Cookie", "mine=1")));
    assertThat(server.requests().get(1)).contains("Cookie=[mine=1; pass=\"a=b\"]");
  }
}
