package org.ringmap.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.JobFile;

/** Clip art comes from anywhere, and may hold scripts and links that its user knows nothing of. */
class ArtworkSafetyTest {
  @TempDir Path folder;

  @Test
  void noScriptIsKeptAndNothingIsFetched() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
        });
    server.start();
    try {
      String site = "http://127.0.0.1:" + server.getAddress().getPort();
      Path secret = Files.writeString(folder.resolve("private.txt"), "PRIVATE");
      String inner =
          "<svg xmlns='%s' width='9' height='9'><image width='9' height='9' href='%s/inner'/></svg>"
              .formatted(OpenSvg.SVG, site);
      String clipArt =
          """
          <style>@import url(SITE/css); @font-face{font-family:x;src:url(SITE/font)} body{display:none}</style>
          <g id="rm-map" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:h="http://www.w3.org/1999/xhtml" onload="mark()" ONCLICK="mark()">
            <script>mark()</script><script href="SITE/js"/><h:script>mark()</h:script>
            <rect id="kept" width="9" height="9" fill="url(SITE/fill#a)" style="position:fixed;cursor:url(SITE/cursor);stroke:u\\72l(SITE/s);opacity:0.5">
              <set attributeName="onclick" to="mark()"/><title><h:img src="SITE/img"/>Tip</title></rect>
            <a xlink:href="javascript:mark()" HREF="javascript:mark()"><text x="9" y="30">&lt;/svg&gt; &outer; and words</text></a>
            <image width="9" height="9" xlink:href="SITE/image"/><image width="9" height="9" href="private.txt"/>
            <image width="9" height="9" href="data:image/svg+xml;base64,INNER"/>
            <use xlink:href="SITE/use#a"/><foreignObject><h:iframe src="SITE/frame"/></foreignObject>
          </g></svg>
          """
              .replace("SITE", site)
              .replace("INNER", Base64.getEncoder().encodeToString(inner.getBytes(UTF_8)));
      FinishedTown town = new FinishedTown(folder);
      String prolog =
          "<?xml-stylesheet href='%1$s/sheet'?><!DOCTYPE svg SYSTEM '%1$s/dtd' [<!ENTITY outer SYSTEM '%2$s'>]>\n<svg"
              .formatted(site, secret.toUri());
      Files.writeString(
          town.artwork(),
          SavedBy.ITSELF.save(town.start()).replace("<svg", prolog).replace("</svg>", clipArt));

      OpenSvg next = town.run(FinishedTown.RENAMED, "format = 'svg,png,pdf,html'\ndpi = 30");

      Element page =
          Jsoup.parse(town.maps().resolve("town.html").toFile()).selectFirst("main#rm-map > svg");
      String edited =
          new String(
              MapDraft.open(JobFile.read(folder.resolve("town.toml")), notice -> {}).shown(),
              UTF_8);
      assertThat(new String[] {next.markup(), page.outerHtml(), edited})
          .allSatisfy(
              svg ->
                  assertThat(svg)
                      .contains("id=\"kept\"", "opacity:0.5", "and words")
                      .doesNotContain(
                          "mark()",
                          site,
                          "PRIVATE",
                          "private.txt",
                          "<style",
                          "position",
                          "\"rm-map\""));
      assertThat(requests).hasValue(0);
      assertThat(String.join("\n", town.warnings()))
          .contains("artwork-left-out", "a script", "private.txt", site + "/inner");
    } finally {
      server.stop(0);
    }
  }
}
