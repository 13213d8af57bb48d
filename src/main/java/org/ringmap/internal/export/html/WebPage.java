package org.ringmap.internal.export.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.export.artwork.Artwork;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.export.render.WebFonts;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.Typeface;

/**
 * Writes a map as one HTML file that loads nothing else: the SVG inline, each line's stops as text,
 * and a script for pan, zoom, search and highlighting. Without the script it still shows both.
 */
public final class WebPage {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="Ringmap">
      <link rel="icon" href="data:,">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <header class="rm-bar">
      <h1 dir="auto">%1$s</h1>
      <div class="rm-search" role="search"><input id="rm-search" type="search" placeholder="Find a station" aria-label="Find a station"></div>
      </header>
      <main id="rm-map" class="rm-map" tabindex="0" aria-label="The map. Arrow keys move it, and plus and minus zoom. The stops of each line follow as text.">
      %3$s<p id="rm-status" role="status" dir="auto"></p>
      </main>
      <nav aria-labelledby="rm-lines">
      %6$s<h2 id="rm-lines">Lines and their stops</h2>
      %4$s</nav>
      <script type="module">
      %5$s</script>
      </body>
      </html>
      """;

  /** One of a job's maps that has a page, in the same folder. */
  public record Sibling(String name, String title) {}

  private WebPage() {}

  /**
   * The page.
   *
   * @param picture the map as it is shown, with any artwork
   * @param name its heading, unless the map has a title
   * @param siblings the editions to link, with this map among them; or none
   */
  public static byte[] write(
      Composition map, Picture picture, Network network, String name, List<Sibling> siblings) {
    String title = map.scene().title().isEmpty() ? name : map.scene().title();
    String svg = new String(Svg.bytes(picture.svg()), UTF_8);
    // Modules that are joined into one need no imports.
    String script =
        (resource("viewer.js") + resource("search.js") + resource("page.js"))
            .replaceAll("(?m)^import .*\n|^export ", "");
    return PAGE.formatted(
            escaped(title),
            resource("viewer.css") + resource("page.css") + WebFonts.css(map.scene().typeface()),
            svg.substring(svg.indexOf("<svg")),
            stops(network, map.keys(), picture),
            script,
            links(siblings, name))
        .getBytes(UTF_8);
  }

  private static String links(List<Sibling> siblings, String own) {
    if (siblings.size() < 2) {
      return "";
    }
    StringBuilder html = new StringBuilder("<h2>Editions</h2>\n<ul class=\"rm-editions\">\n");
    for (Sibling sibling : siblings) {
      html.append(
          "<li><a href=\"%s.html\"%s dir=\"auto\">%s</a></li>\n"
              .formatted(
                  URLEncoder.encode(sibling.name(), UTF_8).replace("+", "%20"),
                  sibling.name().equals(own) ? " aria-current=\"page\"" : "",
                  escaped(sibling.title())));
    }
    return html.append("</ul>\n").toString();
  }

  private static String stops(Network network, Composition.MapKeys keys, Picture picture) {
    Map<String, Station> stations = network.stationsById();
    StringBuilder html = new StringBuilder();
    for (Line line : network.lines()) {
      Livery livery = Objects.requireNonNull(keys.lines().get(line.id()));
      String label = livery.badge().isEmpty() ? livery.caption() : livery.badge();
      html.append(
              "<details data-line=\"%s\" data-label=\"%s\">"
                  .formatted(escaped(livery.key()), escaped(label)))
          .append(
              "<summary dir=\"auto\"><i style=\"background:#%s\"></i>"
                  .formatted(escaped(color(livery, picture))))
          .append(
              "<b>%s</b> %s</summary>\n"
                  .formatted(escaped(livery.badge()), escaped(livery.caption())));
      List<List<String>> runs = LineStops.of(network, line.id());
      for (int i = 0; i < runs.size(); i++) {
        html.append(i == 0 ? "<ol>\n" : "<h3>Branch</h3>\n<ol>\n");
        for (String station : runs.get(i)) {
          html.append(
              stop(
                  Objects.requireNonNull(stations.get(station)),
                  keys.stations().getOrDefault(station, ""),
                  StopNotes.ofStation(network, station)));
        }
        html.append("</ol>\n");
      }
      StopNotes.ofLine(network, line)
          .forEach(note -> html.append("<p dir=\"auto\">" + escaped(note) + "</p>\n"));
      html.append("</details>\n");
    }
    return html.toString();
  }

  /** A line's colour on the map, where artwork may have given it another. */
  private static String color(Livery livery, Picture picture) {
    return Markup.all(picture.svg().getDocumentElement()).stream()
        .filter(element -> element.getAttribute("id").equals("line-" + livery.key()))
        .map(line -> line.getAttribute(Artwork.COLOR))
        .filter(color -> !color.isEmpty())
        .findFirst()
        .orElse(livery.style().color());
  }

  private static String stop(Station station, String key, String notes) {
    if (station.isOnward()) {
      return "<li class=\"rm-onward\" dir=\"auto\">" + escaped(station.name()) + "</li>\n";
    }
    String second = escaped(station.signage().secondName());
    return "<li><a href=\"#station-%1$s\" data-station=\"%1$s\"%2$s dir=\"auto\">%3$s</a>%4$s</li>\n"
        .formatted(
            escaped(key),
            second.isEmpty() ? "" : " data-second=\"" + second + "\"",
            escaped(station.name()),
            notes.isEmpty() ? "" : " <small dir=\"auto\">" + escaped(notes) + "</small>");
  }

  private static String escaped(String text) {
    return Typeface.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(name), name)) {
      // Git on Windows may have changed the line ends.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
