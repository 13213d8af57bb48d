package org.ringmap.internal.read.geojson;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Findings;

/** Reads from the features of a layer what they are: their mode, and whether they are in use. */
final class Traits {
  private static final String OUT_OF_USE =
      "planned|proposed|future|(under |in |e[nm] )?(constru(ction|cci[oó]n|ção)|costruzione)|closed|disused"
          + "|abandoned|razed|inactive|decommissioned|not in (service|use)|(en )?(projet|proyecto)|en travaux|fermée?"
          + "|geplant|i[mn] bau|stillgelegt|geschlossen|w budowie|строится|строящаяся|закрыта|在建|建设中|建設中|规划中?|未开通";
  private static final Pattern BEING_BUILT =
      Pattern.compile("(?iu)constru|costru|\\bbau\\b|travaux|budowie|строи|在建|建[设設]");
  private static final Pattern PLANNED =
      Pattern.compile(
          "(?iu)planned|propos|future|pro[jy]e|geplant|规划|未开通|(open|start)\\w* ?(date|year)=");
  private static final Pattern NOT_IN_USE =
      Pattern.compile("(?iu)(" + OUT_OF_USE + ")([ _:](station|halt|stop|line|route)| \\(.*\\))?");

  /** As in "Elm Road (closed)". */
  private static final Pattern NAMED_NOT_IN_USE =
      Pattern.compile("(?iu).+[(（](" + OUT_OF_USE + ")[)）]");

  private static final Pattern NO_STATION =
      Pattern.compile(
          "(?iu)(.*[ _])?(entrance|exit|entry|elevator|lift|acc[eè]s|acceso|eingang|depot|yard"
              + "|junction|switch|signal|crossing|milestone)s?|buffer_stop|ventilation_shaft|service_station");

  private static final List<String> MODE_FLAGS =
      List.of(
          "subway",
          "tram",
          "light_rail",
          "train",
          "monorail",
          "funicular",
          "bus",
          "ferry",
          "aerialway");

  private final List<String> modeKeys;
  private final List<String> statusKeys;
  private final List<String> typeKeys;
  private final List<String> nameKeys;
  private final Lifecycle lifecycle;
  private final boolean keepsPlanned;

  Traits(Layer layer, Where where, ReadOptions options) {
    keepsPlanned = options.planned();
    // In OpenStreetMap "station" holds the mode, and elsewhere a name such as "Bus Station".
    modeKeys =
        Vocabulary.MODE.keysOf(layer).stream()
            .filter(
                key ->
                    !key.equalsIgnoreCase("station")
                        || layer.values(key).stream().allMatch(value -> value.matches("[a-z_;]+")))
            .toList();
    // OpenStreetMap also has station=disused, route=construction and type=disused:route.
    statusKeys =
        unbound(
            Stream.concat(Vocabulary.STATUS.keysOf(layer).stream(), modeKeys.stream())
                .distinct()
                .toList(),
            layer,
            where);
    nameKeys = unbound(Stream.ofNullable(layer.find("name")).toList(), layer, where);
    lifecycle = new Lifecycle(layer, where, options.date());
    typeKeys = unbound(Vocabulary.POINT_TYPE.keysOf(layer), layer, where);
  }

  private static List<String> unbound(List<String> keys, Layer layer, Where where) {
    return keys.stream().filter(key -> !where.binds(layer, key)).toList();
  }

  /** The mode of a feature, or of one of its several lines. */
  Mode mode(Feature feature, int index) {
    List<Mode> flagged =
        feature.kind() == Feature.Kind.POINT ? flagged(feature.attributes()) : List.of();
    if (flagged.size() > 1) {
      return Mode.UNKNOWN;
    }
    for (String key : modeKeys) {
      String value = feature.attributes().at(key, index);
      Mode mode =
          value.matches("\\d{1,4}") && Names.key(key).endsWith("routetype")
              ? Modes.ofRouteType(Integer.parseInt(value))
              : Modes.ofWords(value);
      if (mode != Mode.UNKNOWN) {
        // A stop that a tram shares with buses may be tagged as theirs first.
        return flagged.isEmpty() || Modes.onRails(mode) ? mode : flagged.get(0);
      }
    }
    return flagged.isEmpty() ? Mode.UNKNOWN : flagged.get(0);
  }

  /** The modes on rails that a stop has with tags such as {@code tram=yes}, or else its others. */
  private static List<Mode> flagged(Attributes attributes) {
    List<Mode> modes =
        MODE_FLAGS.stream()
            .filter(tag -> attributes.first(tag).matches("yes|station"))
            .map(Modes::ofName)
            .distinct()
            .toList();
    return modes.stream().anyMatch(Modes::onRails)
        ? modes.stream().filter(Modes::onRails).toList()
        : modes.stream().limit(1).toList();
  }

  /**
   * The property for which a feature is left out as planned or closed, as KEY=VALUE, or else empty.
   */
  String notInUse(Feature feature, int index) {
    return status(feature, index).kind().isServed() ? mark(feature, index) : "";
  }

  /** Open, unless the feature is yet to come and such are kept. */
  Status status(Feature feature, int index) {
    String mark = keepsPlanned ? mark(feature, index) : "";
    if (BEING_BUILT.matcher(mark).find()) {
      return new Status(Status.Kind.UNDER_CONSTRUCTION, "");
    }
    return PLANNED.matcher(mark).find() ? new Status(Status.Kind.PLANNED, "") : Status.OPEN;
  }

  void warnIfUndated(Findings findings) {
    lifecycle.warnIfUndated(findings);
  }

  private String mark(Feature feature, int index) {
    String status = marked(feature, index, statusKeys, NOT_IN_USE);
    if (status.isEmpty()) {
      status = marked(feature, index, nameKeys, NAMED_NOT_IN_USE);
    }
    return status.isEmpty() ? lifecycle.mark(feature.attributes(), index) : status;
  }

  /** The property that marks a point as an entrance or the like, as KEY=VALUE, or else empty. */
  String notAStation(Feature feature) {
    if (feature.attributes().first("station").equals("miniature")) {
      return "station=miniature";
    }
    for (String key : typeKeys) {
      String value = feature.attributes().first(key);
      if (Names.key(key).equals("locationtype") && value.matches("[234]")) {
        return key + "=" + value;
      }
    }
    return marked(feature, 0, typeKeys, NO_STATION);
  }

  private static String marked(Feature feature, int index, List<String> keys, Pattern mark) {
    for (String key : keys) {
      String value = feature.attributes().at(key, index);
      if (mark.matcher(value).matches()) {
        return key + "=" + value;
      }
    }
    return "";
  }
}
