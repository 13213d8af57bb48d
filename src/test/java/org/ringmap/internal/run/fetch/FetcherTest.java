package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ringmap.internal.run.fetch.LoopbackServer.answer;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Progress;

class FetcherTest {
  private static final String KEY = "s3cr3t/k+y";
  private static final String ENCODED_KEY = "s3cr3t%2Fk%2By";
  private static final byte[] NOTHING = {};
  private static final byte[] GEOJSON = collection("first");

  @TempDir Path cache;
  private LoopbackServer server;
  private Duration silence = Duration.ofSeconds(20);
  private final Map<String, String> environment = new HashMap<>(Map.of("KEY", KEY));
  private final List<Long> pauses = new ArrayList<>();

  @BeforeEach
  void start() throws IOException {
    server = new LoopbackServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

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
  void goesThroughTheProxyOfTheEnvironmentUnlessTheHostIsExempt() throws IOException {
    try (LoopbackServer proxy = new LoopbackServer()) {
      environment.put("HTTP_PROXY", proxy.url("").replace("//", "//me:p%40ss@"));
      proxy.willGive(
          answer(407, NOTHING, "Proxy-Authenticate", "Basic realm=\"office\""),
          answer(200, collection("by proxy")));
      server.willGive(answer(200, collection("direct")));
      assertThat(fetch()).content().contains("by proxy");
      assertThat(proxy.requests().get(1))
          .startsWith(server.url("/feed.zip"))
          .contains("Basic bWU6cEBzcw==");
      environment.put("no_proxy", "example.org, localhost");
      assertThat(fetch()).content().contains("direct");
      assertThat(server.requests())
          .singleElement(InstanceOfAssertFactories.STRING)
          .doesNotContain("Basic");
    }
    environment.remove("no_proxy");
    environment.put("HTTP_PROXY", "ftp://me:password@localhost");
    assertThatThrownBy(this::fetch)
        .hasMessageContaining("HTTP_PROXY")
        .hasMessageNotContaining("password");
  }

  @Test
  void asksTheProxyForATunnelToASecureAddress() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<String> asked =
          CompletableFuture.supplyAsync(
              () -> {
                try (Socket client = proxy.accept()) {
                  BufferedReader in =
                      new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                  List<String> head = in.lines().takeWhile(line -> !line.isEmpty()).toList();
                  client
                      .getOutputStream()
                      .write("HTTP/1.1 407 Log in\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                  return String.join("\n", head);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      environment.put("HTTPS_PROXY", "localhost:" + proxy.getLocalPort());
      Source secure = new Source(server.url("/feed?key=${KEY}").replace("http", "https"));
      assertThatThrownBy(() -> fetch(secure)).hasMessageContaining("the proxy answered HTTP 407");
      assertThat(asked.get()).startsWith("CONNECT localhost:").doesNotContain("s3cr3t");
    }
  }

  @Test
  void givesBackAQuotedCookieAfterThatOfTheJob() {
    server.willGive(
        answer(302, NOTHING, "Location", "/file", "Set-Cookie", "pass=\"a=b\"; Path=/"),
        answer(200, GEOJSON));
    fetch(new Source(server.url("/feed"), Map.of("Cookie", "mine=1")));
    assertThat(server.requests().get(1)).contains("Cookie=[mine=1; pass=\"a=b\"]");
  }

  /** The proxy answers for the host itself, so its name is never looked up. */
  @Test
  void logsInToASocksProxyAndPassesOverEarlyHintsFromAHostWithAnUnderscore() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<String> asked = CompletableFuture.supplyAsync(() -> socks(proxy));
      environment.put("HTTP_PROXY", "socks5://me:p%40ss@localhost:" + proxy.getLocalPort());
      String host = "open_data.localhost";
      assertThat(fetch(new Source(server.url("/feed").replace("localhost", host))))
          .hasBinaryContent(GEOJSON);
      assertThat(asked.get()).isEqualTo("me p@ss " + host + " GET /feed HTTP/1.1");
    }
  }

  /** Speaks RFC 1928 and 1929, and gives the user, the password, the host and the request. */
  private static String socks(ServerSocket proxy) {
    try (Socket client = proxy.accept()) {
      DataInputStream in = new DataInputStream(client.getInputStream());
      OutputStream out = client.getOutputStream();
      in.skipNBytes(1);
      in.skipNBytes(in.read());
      out.write(new byte[] {5, 2});
      in.skipNBytes(1);
      String login = counted(in) + " " + counted(in);
      out.write(new byte[] {1, 0});
      in.skipNBytes(4);
      String host = counted(in);
      in.skipNBytes(2);
      out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
      List<String> head =
          new BufferedReader(new InputStreamReader(in, UTF_8))
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .toList();
      out.write("HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n".getBytes(UTF_8));
      out.write(
          ("HTTP/1.1 200 OK\r\nContent-Length: " + GEOJSON.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(GEOJSON);
      return login + " " + host + " " + head.get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String counted(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.read()), UTF_8);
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

  @Test
  void readsNoProxyAsOtherProgramsDo() {
    Proxies proxies =
        new Proxies(Map.of("NO_PROXY", ".a.test,*.b.test c.test:8080,10.0.0.0/8,::1,fd00::/8"));
    assertThat(List.of("a.test", "x.A.test", "x.b.test", "10.2.3.4", "[::1]", "[fd12::7]"))
        .allMatch(host -> proxies.isExempt(host, 443));
    assertThat(List.of("aa.test", "c.test", "11.0.0.1", "[fe80::1]", "test"))
        .noneMatch(host -> proxies.isExempt(host, 443));
    assertThat(proxies.isExempt("c.test", 8080)).isTrue();
    assertThat(new Proxies(Map.of("NO_PROXY", "*")).isExempt("any.test", 80)).isTrue();
  }

  private static byte[] collection(String name) {
    return "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"id\": \"%s\"}]}"
        .formatted(name)
        .getBytes(UTF_8);
  }

  private Path fetch() {
    return fetch(new Source(server.url("/feed.zip")));
  }

  private Path fetch(Source source) {
    Duration minute = Duration.ofMinutes(1);
    FetchLimits limits =
        new FetchLimits(100_000, silence, minute, 3, Duration.ofSeconds(1), minute);
    return kept(
        new Fetcher(cache, false, limits, environment, p -> pauses.add(p.toSeconds())), source);
  }

  /** The cached copy after a download that was read. */
  private Path kept(Fetcher fetcher, Source source) {
    try (Downloads downloads = new Downloads(fetcher, Progress.SILENT)) {
      Path file = downloads.obtain(source);
      downloads.read(() -> file);
    }
    return new CacheEntry(cache, source).copy();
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

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }
}
