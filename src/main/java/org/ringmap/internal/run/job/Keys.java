package org.ringmap.internal.run.job;

import static org.ringmap.internal.run.job.Key.Group.FILES;
import static org.ringmap.internal.run.job.Key.Group.LAYOUT;
import static org.ringmap.internal.run.job.Key.Group.LOOK;
import static org.ringmap.internal.run.job.Key.Group.NETWORK;
import static org.ringmap.internal.run.job.Key.Group.RUN;
import static org.ringmap.internal.run.job.Value.Form.LIST;
import static org.ringmap.internal.run.job.Value.Form.PATH;
import static org.ringmap.internal.run.job.Value.Form.REPEATED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ringmap.internal.draw.Paper;
import org.ringmap.internal.draw.page.Words;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.layout.search.Effort;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.Encoding;

/**
 * Every option, declared once. The command line, its help and completion, the job reader, the job
 * that {@code init} writes and the library all work from this list.
 */
public final class Keys {
  private static final List<Key<?>> ALL = new ArrayList<>();

  public static final Key<String> NAME =
      declare(
          "name",
          FILES,
          Value.matching(
              "[^\\\\/:*?\"<>|.\\s\\p{Cntrl}][^\\\\/:*?\"<>|\\p{Cntrl}]{0,99}",
              "fit to begin a file's name; use letters, digits and hyphens, as in berlin-2026"),
          "NAME",
          "\"berlin\"",
          "What the map's files are called. Default: after the first input; in a job, after its file.");
  public static final Key<Path> OUTPUT =
      declare(
          "output",
          FILES,
          Value.path(),
          "DIR",
          "\"../output\"",
          "The folder for the map's files. Default: the one that a job names, or else output.");

  static final Key<List<String>> MODES =
      declare(
          "modes",
          NETWORK,
          Value.list(LIST, Keys::mode).offering(modeNames()),
          "MODE",
          "[\"metro\", \"tram\", 109]",
          "Names of modes, or GTFS route types. Default: everything on rails.");
  static final Key<List<String>> LINES =
      declare(
          "lines",
          NETWORK,
          Value.list(LIST, word -> word),
          "LINE",
          "[\"U1\", \"U2\"]",
          "Only these lines, by name or id.");
  static final Key<List<String>> EXCLUDE_LINES =
      declare(
          "exclude-lines",
          NETWORK,
          Value.list(LIST, word -> word),
          "LINE",
          "[\"U12\"]",
          "All but these lines.");
  public static final Key<LocalDate> DATE =
      declare(
          "date",
          NETWORK,
          Value.date(),
          "YYYY-MM-DD",
          "2026-03-17",
          "The service day of a timetable, or the day for a GIS file's opening dates. Default: an ordinary weekday.");
  static final Key<ServicePeriod.Day> DAY =
      declare(
          "day",
          NETWORK,
          Value.oneOf(ServicePeriod.Day.values()),
          "weekday|saturday|sunday",
          "\"sunday\"",
          "Without a date, the kind of day to show an ordinary one of. Default: weekday.");
  static final Key<String> HOURS =
      declare(
          "hours",
          NETWORK,
          Value.matching(ServicePeriod.HOURS.pattern(), "a span of hours such as 00:30-04:30"),
          "HH:MM-HH:MM",
          "\"00:30-04:30\"",
          "The part of the service day. Default: 06:30-20:00.");
  public static final Key<String> AREA =
      declare(
          "area",
          NETWORK,
          new Value<>(PATH, List.of(), words -> area(words.get(0))),
          "S,W,N,E|FILE",
          "\"48.81,2.25,48.91,2.42\"",
          "Only what lies in this box, or in the polygons of this file. Lines that leave it end in arrows.");
  static final Key<Boolean> WALKS =
      declare(
          "walks",
          NETWORK,
          Value.flag(),
          "",
          "true",
          "Draw a feed's transfers between differently named stations as walks, and not as one station.");
  static final Key<Boolean> PLANNED =
      declare(
          "planned",
          NETWORK,
          Value.flag(),
          "",
          "true",
          "Keep the lines and stations that a GIS file marks as planned or being built.");
  static final Key<Boolean> KEEP_NAMES =
      declare(
          "keep-names",
          NETWORK,
          Value.flag(),
          "",
          "true",
          "Keep the names of stations exactly as the input has them.");
  public static final Key<String> LANGUAGE =
      declare(
          "language",
          NETWORK,
          Value.matching(
              "[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*", "a language tag such as en or zh-Hant"),
          "TAG",
          "\"en\"",
          "The language of names, where the input has translations.");
  static final Key<String> ENCODING =
      declare(
          "encoding",
          NETWORK,
          Value.word(Keys::encoding),
          "NAME",
          "\"windows-1250\"",
          "The code page of the input files that are not UTF-8. Default: detected.");

  static final Key<List<String>> FEED =
      declare(
          "feed",
          NETWORK,
          Value.list(LIST, word -> word),
          "NAME",
          "[\"rail.zip\"]",
          "Of a zip that holds several feeds, only these. Default: all its zips.");

  static final Key<List<String>> LAYERS =
      layers("layers", NETWORK, "[\"tracks\", \"stations\"]", "the lines and stations");

  static final Key<String> SECOND_LANGUAGE =
      declare(
          "second-language",
          LOOK,
          LANGUAGE.value(),
          "TAG",
          "\"en\"",
          "A language to show under each name, where the input has translations.");
  static final Key<List<String>> WHERE =
      declare(
          "where",
          NETWORK,
          Value.list(REPEATED, word -> Value.check(word, "[^=]+=.*", "KEY=VALUE")),
          "KEY=VALUE",
          "[\"status=open\"]",
          "GIS files: only the features with this value of a property.");
  static final Key<String> LINE_NAME =
      declare(
          "line-name",
          NETWORK,
          Value.text(),
          "PROPERTY",
          "\"ref\"",
          "GIS files: the property that names a line. Default: found.");
  static final Key<String> LINE_COLOR =
      declare(
          "line-color",
          NETWORK,
          Value.text(),
          "PROPERTY",
          "\"colour\"",
          "GIS files: the property that colours a line. Default: found.");
  static final Key<String> STATION_NAME =
      declare(
          "station-name",
          NETWORK,
          Value.text(),
          "PROPERTY",
          "\"name\"",
          "GIS files: the property that names a station. Default: found.");
  static final Key<String> CRS =
      declare(
          "crs",
          NETWORK,
          Value.matching(
              "(?i)(.*:)?(\\d+(\\+\\d+)?|CRS84h?)", "a coordinate system such as EPSG:3857"),
          "EPSG:N",
          "\"EPSG:3857\"",
          "The coordinate system of a GIS file. Default: the one that it states, or WGS84.");

  public static final Key<String> CENTER =
      declare(
          "center",
          LAYOUT,
          Value.text(),
          "STATION|LAT,LON",
          "\"Alexanderplatz\"",
          "The centre of the rings: a station, or a point. Default: chosen.");
  public static final Key<List<String>> RINGS =
      declare(
          "rings",
          LAYOUT,
          Value.list(LIST, word -> word),
          "LINE",
          "[\"S41\"]",
          "The lines to draw as circles, alone or together as in 2+6; an empty list for none. Default: chosen.");
  public static final Key<Double> GEOGRAPHY =
      declare(
          "geography",
          LAYOUT,
          Value.fraction(),
          "0..1",
          "0.5",
          "From 0, for the fewest corners, to 1, for the truest bearings. Default: 0.5.");
  public static final Key<Effort> EFFORT =
      declare(
          "effort",
          LAYOUT,
          Value.oneOf(Effort.values()),
          "quick|normal|best",
          "\"best\"",
          "How long to search for a layout. Default: normal.");
  public static final Key<Integer> ALTERNATIVES =
      declare(
          "alternatives",
          LAYOUT,
          Value.integer(1, 24),
          "N",
          "4",
          "Also write the N best distinct layouts, and a contact sheet of them.");
  public static final Key<Integer> PICK =
      declare(
          "pick",
          LAYOUT,
          Value.integer(1, 24),
          "K",
          "2",
          "Draw the K-th layout of the contact sheet. Default: 1.");
  public static final Key<Path> PREVIOUS =
      declare(
          "previous",
          LAYOUT,
          Value.path(),
          "NAME.layout.json",
          "\"approved.layout.json\"",
          "Stay close to that layout. Default: in a job, its last one.");

  public static final Key<List<Input>> WATER =
      declare(
          "water",
          Key.Group.BACKDROP,
          Value.inputs(),
          "FILE",
          "[\"rivers.geojson\"]",
          "A GIS or OpenStreetMap file of rivers, lakes and sea, as lines or polygons, by path or address.");

  public static final Key<List<Input>> LAND =
      declare(
          "land",
          Key.Group.BACKDROP,
          Value.inputs(),
          "FILE",
          "[\"boroughs.geojson\"]",
          "Polygons of land. What lies between them is water.");

  public static final Key<List<String>> WATERS =
      declare(
          "waters",
          Key.Group.BACKDROP,
          Value.list(LIST, word -> word),
          "NAME",
          "[\"Spree\", \"Havel\"]",
          "Only these waters, by name. Default: those that matter at the map's scale.");

  public static final Key<List<String>> EXCLUDE_WATERS =
      declare(
          "exclude-waters",
          Key.Group.BACKDROP,
          Value.list(LIST, word -> word),
          "NAME",
          "[\"Teltowkanal\"]",
          "Leave these waters out.");

  /** The value of {@link #ZONES} that stands for the feed's {@code zone_id}. */
  public static final Input FEED_ZONES = Input.of("feed");

  public static final Key<List<Input>> ZONES =
      declare(
          "zones",
          Key.Group.BACKDROP,
          new Value<>(Value.Form.INPUTS, List.of(FEED_ZONES.word()), Keys::zones),
          "FILE|feed",
          "\"feed\"",
          "Fare zones: polygons with names, or the feed's zone_id.");

  public static final Key<List<String>> WATER_LAYERS =
      layers("water-layers", Key.Group.BACKDROP, "[\"rivers\"]", "the water");
  public static final Key<List<String>> LAND_LAYERS =
      layers("land-layers", Key.Group.BACKDROP, "[\"boroughs\"]", "the land");
  public static final Key<List<String>> ZONE_LAYERS =
      layers("zone-layers", Key.Group.BACKDROP, "[\"fares\"]", "the zones");

  public static final Key<List<Format>> FORMAT =
      declare(
          "format",
          LOOK,
          Value.someOf(Format.values()),
          "svg|pdf|png|html",
          "[\"svg\", \"pdf\", \"png\"]",
          "The pictures to write. Default: SVG and a PNG preview.");
  public static final Key<String> THEME =
      declare(
          "theme",
          LOOK,
          new Value<>(PATH, Theme.BUILT_IN, words -> theme(words.get(0))),
          "NAME|FILE.toml",
          "\"dark\"",
          String.join(", ", Theme.BUILT_IN) + ", or a theme file. Default: classic.");
  public static final Key<Path> ARTWORK =
      declare(
          "artwork",
          LOOK,
          Value.path(),
          "FILE.svg",
          "\"finished.svg\"",
          "An earlier map that you have finished by hand. Your changes are carried into this one.");
  public static final Key<String> PAPER =
      declare(
          "paper",
          LOOK,
          Value.word(Keys::paper)
              .offering(List.of("auto", "A4", "A3", "A2", "A1", "A0", "letter", "tabloid")),
          "SIZE",
          "\"A2\"",
          "A2, A3-portrait, letter, 600x400 in mm and the like. Default: auto, the smallest that holds the names at 7 pt.");
  public static final Key<String> TITLE =
      declare("title", LOOK, Value.text(), "TEXT", "\"U-Bahn and S-Bahn\"", "The map's title.");
  public static final Key<String> CREDIT =
      declare(
          "credit",
          LOOK,
          Value.text(),
          "TEXT",
          "\"Data: VBB, CC BY 4.0\"",
          "The data credit. Default: the publishers that the inputs name.");
  static final Key<String> SECOND_NAME =
      declare(
          "second-name",
          LOOK,
          Value.text(),
          "PROPERTY",
          "\"name_en\"",
          "GIS files: the property to show under each name.");
  static final Key<Boolean> STEP_FREE =
      declare(
          "step-free",
          LOOK,
          Value.flag(),
          "",
          "true",
          "Mark the stations that the input calls accessible by wheelchair.");
  public static final Key<Boolean> NOT_STEP_FREE =
      declare(
          "not-step-free", LOOK, Value.flag(), "", "true", "Mark all the other stations instead.");
  static final Key<Boolean> STATION_CODES =
      declare(
          "station-codes",
          LOOK,
          Value.flag(),
          "",
          "true",
          "Show each station's codes, such as G09, beside its name.");
  public static final Key<List<String>> NOTES =
      declare(
          "notes",
          LOOK,
          Value.list(REPEATED, word -> word),
          "TEXT",
          "[\"Valid from 1 May\"]",
          "A paragraph to stand beside the map. Default: the theme's.");
  public static final Key<Boolean> INDEX =
      declare(
          "index",
          LOOK,
          Value.flag(),
          "",
          "true",
          "List the stations by ring and clock hour, on the sheet or on a second page.");
  public static final Key<Boolean> LEGEND_HEADINGS =
      declare(
          "legend-headings", LOOK, Value.flag(), "", "true", "Group the legend's lines by mode.");
  public static final Key<List<String>> WORDS =
      declare(
          "words",
          LOOK,
          Value.list(REPEATED, Words::check),
          "KEY=TEXT",
          "[\"interchange=Umsteigen\"]",
          "The words of the key, the headings and the index. Default: English.");
  public static final Key<Boolean> OUTLINES =
      declare(
          "outlines",
          LOOK,
          Value.flag(),
          "",
          "true",
          "Write the text of the SVG and the PDF as outlines, which need no font.");
  public static final Key<Integer> DPI =
      declare(
          "dpi",
          LOOK,
          Value.integer(10, 1200),
          "N",
          "300",
          "The resolution of the PNG. Default: a preview of 2,400 pixels.");

  public static final Key<Double> BLEED =
      declare(
          "bleed",
          LOOK,
          Value.word(Keys::bleed),
          "MM",
          "3",
          "How far the PDF's background and water run on beyond the cut. Default: 0.");
  public static final Key<Boolean> CROP_MARKS =
      declare("crop-marks", LOOK, Value.flag(), "", "true", "Mark in the PDF where to cut.");
  public static final Key<Path> CMYK =
      declare(
          "cmyk",
          LOOK,
          Value.path(),
          "PROFILE.icc",
          "\"PSOcoated_v3.icc\"",
          "Write the PDF as PDF/X-4, in the inks of the press that has this profile.");

  public static final Key<Boolean> FRESH =
      declare(
          "fresh",
          RUN,
          Value.flag(),
          "",
          "true",
          "Lay the map out anew, whatever layout came before.");
  public static final Key<Boolean> OFFLINE =
      declare(
          "offline",
          RUN,
          Value.flag(),
          "",
          "true",
          "Download nothing, and use the copies from the last run.");
  public static final Key<Boolean> ACCEPT_CHANGES =
      declare(
          "accept-changes",
          RUN,
          Value.flag(),
          "",
          "true",
          "Publish even if over a quarter of the network is gone, renamed or moved.");
  public static final Key<Boolean> DEBUG =
      declare(
          "debug",
          RUN,
          Value.flag(),
          "",
          "true",
          "Draw and time each stage, and print a stack trace with an error.");

  private Keys() {}

  public static List<Key<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The key of this name, or else a usage failure with the nearest spelling. */
  public static Key<?> named(String name, List<String> otherNames) {
    List<String> known = new ArrayList<>(otherNames);
    for (Key<?> key : ALL) {
      if (key.name().equals(name)) {
        return key;
      }
      known.add(key.name());
    }
    throw Failure.usage("'" + name + "' is not a key." + Value.nearest(name, known));
  }

  private static List<String> modeNames() {
    return Arrays.stream(Mode.values())
        .map(mode -> mode == Mode.UNKNOWN ? "all" : Modes.name(mode))
        .toList();
  }

  private static String mode(String word) {
    boolean known = word.matches("[0-9]{1,6}") || Modes.ofName(word) != Mode.UNKNOWN;
    return known ? word : Value.among(word, modeNames());
  }

  private static String encoding(String word) {
    Encoding.named(word);
    return word;
  }

  private static List<Input> zones(List<String> words) {
    if (words.size() > 1 && words.contains(FEED_ZONES.word())) {
      throw Failure.usage("give either feed or files of polygons, not both.");
    }
    return Value.inputs().reader().apply(words);
  }

  private static String area(String word) {
    if (MapArea.isBox(word)) {
      MapArea.box(word);
    } else if (!Files.exists(Value.path(word))) {
      throw Failure.usage(
          "'" + word + "' is neither a box, as in 48.81,2.25,48.91,2.42, nor a file.");
    }
    return word;
  }

  private static Double bleed(String word) {
    String wanted = "a number of millimetres from 0 to 25";
    String number = word.strip().replaceFirst(" ?mm$", "");
    return Double.valueOf(Value.check(number, "(1?[0-9]|2[0-4])(\\.[0-9]+)?|25(\\.0+)?", wanted));
  }

  private static String paper(String word) {
    Paper.parse(word);
    return word;
  }

  private static String theme(String word) {
    if (Theme.BUILT_IN.contains(word) || Files.isRegularFile(Value.path(word))) {
      return word;
    }
    if (word.endsWith(".toml")) {
      throw Failure.usage("there is no theme file " + word + ".");
    }
    return Value.among(word, Theme.BUILT_IN);
  }

  private static Key<List<String>> layers(
      String name, Key.Group group, String example, String what) {
    return declare(
        name,
        group,
        Value.list(LIST, word -> word),
        "LAYER",
        example,
        "Of a GIS file, the layers with " + what + ". Default: found.");
  }

  private static <T> Key<T> declare(
      String name, Key.Group group, Value<T> value, String label, String example, String help) {
    Key<T> key = new Key<>(name, group, value, label, example, help);
    ALL.add(key);
    return key;
  }
}
