package org.ringmap.internal.read.gis;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file is given for, with the words by which its publisher may name a layer of that. */
public enum Purpose {
  NETWORK(
      "--layers",
      "lines?|routes?|tracks?|stations?|stops?|metro|subway|underground|rail(way|road)?s?|trams?|tramways?|trains?"
          + "|transit|lrt|mrt|.*bahn(hof|hofe|en)?|.*linien?|.*haltestellen?|strecken?|lineas?|lignes?|linee|linhas?"
          + "|lijn(en)?|estacion(es)?|estac(ao|oes)|gares?|arrets?|stazion[ei]|fermate|paradas?|haltes?"
          + "|лини[ия]|станции|метро|.*(路線|线路|駅|车站|노선)"),
  WATER(
      "--water-layers",
      "water(ways?|bod(y|ies)|courses?)?|rivers?|lakes?|seas?|oceans?|coast(lines?)?|canals?|streams?|h[yi]dro.*"
          + "|nhd.*|.*gewasser.*|wasser.*|flusse?|seen|eaux?|rivieres?|fleuves?|lacs?|rios?|lagos?|aguas?|acque"
          + "|fiumi|реки|вода|.*(河川|河流|水系)"),
  LAND(
      "--land-layers",
      "land|landmass|islands?|boroughs?|districts?|count(y|ies)|municipalit(y|ies)|boundar(y|ies)"
          + "|admin.*|wards|neighbou?rhoods?|.*bezirke?|communes?|barrios?|distritos?"),
  ZONES("--zone-layers", ".*zon(e|es|en|a|as)|fares?|tarif.*|waben");

  /** What else is often in the same file. */
  private static final Pattern OTHER =
      Pattern.compile(
          "roads?|streets?|highways?|strassen|calles|buildings?|parcels?|land(use|cover)|natural|parks?|parking"
              + "|places|pois?|pofw|traffic|attractions?|sights|hotels?|labels?|annotations?|buffers?|entrances?"
              + "|exits?|acces(s|os?)?|eingange|signals?|crossings?|depots?|bikes?|cycle(ways?)?|contours?"
              + "|planned|proposed|future|abandoned|disused");

  private static final Pattern BUS = Pattern.compile("(auto|omni)?bus(es|linien|haltestellen)?");

  /** As a person names one line: "River Line", "Línea 1", "M4". */
  private static final Pattern ONE_LINE =
      Pattern.compile(
          "(?iu).+ line|(line|l[ií]nea|ligne|linie|linha|lijn|линия) \\S+|[a-z]{1,2} ?\\d{1,2}|.+(号线|線|호선)");

  /** How well a layer's name suits. */
  enum Fit {
    NAMED,
    UNTOLD,
    OTHER
  }

  private final String option;
  private final String words;

  Purpose(String option, String words) {
    this.option = option;
    this.words = words;
  }

  /** The option that chooses its layers. */
  String option() {
    return option;
  }

  /** By the innermost of its folders whose name tells. */
  Fit fit(String layer, boolean withBuses) {
    List<String> folders = new ArrayList<>(List.of(layer.split("/", -1)));
    Collections.reverse(folders);
    return folders.stream()
        .map(name -> fitOfName(name, withBuses))
        .filter(fit -> fit != Fit.UNTOLD)
        .findFirst()
        .orElse(Fit.UNTOLD);
  }

  private Fit fitOfName(String name, boolean withBuses) {
    List<String> parts = words(name);
    if (has(parts, OTHER) || (!withBuses && has(parts, BUS))) {
      return namesOneLine(name) && this == NETWORK && !has(parts, BUS) ? Fit.NAMED : Fit.OTHER;
    }
    // "river_lines" is water and "metro_zones" are zones, so the network comes last.
    Optional<Purpose> told =
        namesOneLine(name)
            ? Optional.of(NETWORK)
            : Stream.of(WATER, ZONES, LAND, NETWORK)
                .filter(each -> has(parts, Pattern.compile(each.words)))
                .findFirst();
    return told.isEmpty() ? Fit.UNTOLD : told.get() == this ? Fit.NAMED : Fit.OTHER;
  }

  static boolean namesOneLine(String name) {
    return ONE_LINE.matcher(name).matches();
  }

  private static boolean has(List<String> words, Pattern wanted) {
    return words.stream().anyMatch(wanted.asMatchPredicate());
  }

  /** In lower case and without accents. */
  private static List<String> words(String name) {
    String spaced = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    String bare =
        Normalizer.normalize(spaced, Normalizer.Form.NFD).replaceAll("(?<=[a-z])\\p{M}", "");
    return List.of(Normalizer.normalize(bare, Normalizer.Form.NFC).split("\\P{L}+", -1));
  }
}
