package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ringmap.internal.run.fetch.LoopbackServer.answer;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class ProxiesTest extends FetchTestBase {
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
}
