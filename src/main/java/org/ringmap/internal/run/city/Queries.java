package org.ringmap.internal.run.city;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.Modes;

/** The queries of {@code init --city}, in Overpass QL. Each keeps to the server's usual 180 s. */
final class Queries {
  private static final List<String> NAME_KEYS =
      List.of("name", "name:en", "int_name", "short_name", "alt_name", "official_name");

  /** The lines of a town without a boundary are those that come within so many metres of it. */
  private static final int RADIUS = 8000;

  /** The water reaches beyond the stations by this share of their extent, and these degrees. */
  private static final double MARGIN = 0.2;

  private static final double LEAST_MARGIN = 0.03;

  /** A lake with a shorter shore, in metres, is too small for any map. */
  private static final int LEAST_SHORE = 3000;

  /** The values of OpenStreetMap's "route", but for trains. */
  private static final List<String> ROUTES =
      List.of(
          "subway",
          "light_rail",
          "tram",
          "monorail",
          "funicular",
          "aerialway",
          "ferry",
          "trolleybus",
          "bus");

  private Queries() {}

  /** The places and boundaries with this name, or the one with this id, such as "node/12". */
  static String towns(String name, @Nullable String language) {
    StringBuilder query = new StringBuilder("[out:json][timeout:180];\n");
    if (name.matches("(node|relation)/\\d{1,15}")) {
      query.append(name.replace("/", "(")).append(")->.found;\n");
    } else {
      List<String> keys = new ArrayList<>(NAME_KEYS);
      if (language != null) {
        keys.add("name:" + language.split("[-_]", 2)[0]);
      }
      query.append("(\n");
      for (String spelling : spellings(name)) {
        for (String key : keys.stream().distinct().toList()) {
          String called = "[" + quoted(key) + "=" + quoted(spelling) + "]";
          query.append("  node" + called + "[place~\"^(city|town)$\"];\n");
          query.append("  relation" + called + "[boundary=administrative];\n");
        }
      }
      query.append(")->.found;\n");
    }
    // A boundary may have another name than its node, as Greater London has.
    return query
        + "node.found->.places;\n.places out body;\n"
        + "(relation.found; relation(bn.places:\"label\")[boundary=administrative];);\nout tags bb;\n";
  }

  /** As typed, and with capitals if it was typed without. */
  private static List<String> spellings(String name) {
    String typed = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    String capitalised =
        Pattern.compile("(?<![\\p{L}'])\\p{Ll}")
            .matcher(typed)
            .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
    return Stream.of(typed, typed.equals(typed.toLowerCase(Locale.ROOT)) ? capitalised : typed)
        .distinct()
        .toList();
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + '"';
  }

  /** The whole of each route that touches the town, with its master, its stops and their areas. */
  static String lines(Town town, List<String> modes) {
    boolean bounded = town.boundary() != null;
    String within =
        bounded
            ? "(area.town)"
            : String.format(
                Locale.ROOT, "(around:%d,%.5f,%.5f)", RADIUS, town.middle().y, town.middle().x);
    String routes =
        ROUTES.stream()
            .filter(route -> Modes.selects(modes, Modes.ofName(route)))
            .collect(Collectors.joining("|"));
    StringBuilder query = new StringBuilder("[out:json][timeout:180];\n");
    if (bounded) {
      query.append("relation(" + town.boundary() + ");map_to_area->.town;\n");
    }
    query.append("(\n");
    if (!routes.isEmpty()) {
      query.append("  relation" + within + "[route~\"^(" + routes + ")$\"];\n");
    }
    if (Modes.selects(modes, Mode.RAIL)) {
      // Regional trains would stretch a city's map over the province, so they must be asked for.
      query
          .append("  relation" + within + "[route=train]")
          .append(
              modes.isEmpty()
                  ? "[service~\"commuter|suburban\"]"
                  : "[service!~\"long_distance|high_speed|night|national\"]")
          .append(";\n");
    }
    return query
        + """
        )->.routes;
        (node(r.routes); way(r.routes);)->.members;
        (relation(bn.members)[public_transport=stop_area]; relation(bw.members)[public_transport=stop_area];)->.areas;
        (.routes; .areas; relation(br.routes)[type=route_master]; relation(br.areas)[public_transport=stop_area_group];);
        out body;
        (.members; node(r.areas)[railway]; way(r.areas)[railway=station]; node%s[railway~"^(station|halt|stop|tram_stop)$"];);
        out geom;
        """
            .formatted(within);
  }

  /** The coast, the rivers and the larger lakes round a network. */
  static String water(Network network) {
    Envelope box = new Envelope();
    network.nodes().forEach(node -> box.expandToInclude(node.at().lon(), node.at().lat()));
    box.expandBy(LEAST_MARGIN + MARGIN * box.getWidth(), LEAST_MARGIN + MARGIN * box.getHeight());
    Envelope area = box.intersection(new Envelope(-180, 180, -90, 90));
    return """
        [out:json][timeout:180];
        (
          way%1$s[natural=coastline];
          way%1$s[waterway~"^(river|canal)$"];
          wr%1$s[natural=water][water=river];
          wr%1$s[natural=water](if:length() > %2$s);
          node%1$s[natural=bay];
        );
        out geom;
        """
        .formatted(
            String.format(
                Locale.ROOT,
                "(%.3f,%.3f,%.3f,%.3f)",
                area.getMinY(),
                area.getMinX(),
                area.getMaxY(),
                area.getMaxX()),
            LEAST_SHORE);
  }
}
