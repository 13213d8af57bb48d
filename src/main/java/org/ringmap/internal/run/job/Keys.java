package org.ringmap.internal.run.job;

import static org.ringmap.internal.run.job.Key.Group.BACKDROP;
import static org.ringmap.internal.run.job.Key.Group.FILES;
import static org.ringmap.internal.run.job.Key.Group.LAYOUT;
import static org.ringmap.internal.run.job.Key.Group.LOOK;
import static org.ringmap.internal.run.job.Key.Group.NETWORK;
import static org.ringmap.internal.run.job.Key.Group.RUN;
import static org.ringmap.internal.run.job.Value.Form.LIST;
import static org.ringmap.internal.run.job.Value.Form.REPEATED;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringmap.internal.draw.page.Words;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.layout.search.Effort;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.support.diagnostics.Failure;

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
          MapValues.modes(),
          "MODE",
          "[\"metro\", \"tram\", 109]",
          "Names of modes, or GTFS route types. Default: everything on rails.");
  static final Key<List<String>> LINES =
      declare(
          "lines",
          NETWORK,
          Value.words(LIST),
          "LINE",
          "[\"U1\", \"U2\"]",
          "Only these lines, by name or id.");
  static final Key<List<String>> EXCLUDE_LINES =
      declare(
          "exclude-lines", NETWORK, Value.words(LIST), "LINE", "[\"U12\"]", "All but these lines.");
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
          MapValues.area(),
          "S,W,N,E|FILE",
          "\"48.81,2.25,48.91,2.42\"",
          "Only what lies in this box, or in the polygons of this file. Lines that leave it end in arrows.");
  static final Key<Boolean> WALKS =
      flag(
          "walks",
          NETWORK,
          "Draw a feed's transfers between differently named stations as walks, and not as one station.");
  static final Key<Boolean> PLANNED =
      flag(
          "planned",
          NETWORK,
          "Keep the lines and stations that a GIS file marks as planned or being built.");
  static final Key<Boolean> KEEP_NAMES =
      flag("keep-names", NETWORK, "Keep the names of stations exactly as the input has them.");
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
          MapValues.encoding(),
          "NAME",
          "\"windows-1250\"",
          "The code page of the input files that are not UTF-8. Default: detected.");

  static final Key<List<String>> FEED =
      declare(
          "feed",
          NETWORK,
          Value.words(LIST),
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
          Value.words(LIST),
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
          BACKDROP,
          Value.inputs(),
          "FILE",
          "[\"rivers.geojson\"]",
          "A GIS or OpenStreetMap file of rivers, lakes and sea, as lines or polygons, by path or address.");

  public static final Key<List<Input>> LAND =
      declare(
          "land",
          BACKDROP,
          Value.inputs(),
          "FILE",
          "[\"boroughs.geojson\"]",
          "Polygons of land. What lies between them is water.");

  public static final Key<List<String>> WATERS =
      declare(
          "waters",
          BACKDROP,
          Value.words(LIST),
          "NAME",
          "[\"Spree\", \"Havel\"]",
          "Only these waters, by name. Default: those that matter at the map's scale.");

  public static final Key<List<String>> EXCLUDE_WATERS =
      declare(
          "exclude-waters",
          BACKDROP,
          Value.words(LIST),
          "NAME",
          "[\"Teltowkanal\"]",
          "Leave these waters out.");

  /** The value of {@link #ZONES} that stands for the feed's {@code zone_id}. */
  public static final Input FEED_ZONES = Input.of("feed");

  public static final Key<List<Input>> ZONES =
      declare(
          "zones",
          BACKDROP,
          MapValues.zones(FEED_ZONES.word()),
          "FILE|feed",
          "\"feed\"",
          "Fare zones: polygons with names, or the feed's zone_id.");

  public static final Key<List<String>> WATER_LAYERS =
      layers("water-layers", BACKDROP, "[\"rivers\"]", "the water");
  public static final Key<List<String>> LAND_LAYERS =
      layers("land-layers", BACKDROP, "[\"boroughs\"]", "the land");
  public static final Key<List<String>> ZONE_LAYERS =
      layers("zone-layers", BACKDROP, "[\"fares\"]", "the zones");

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
          MapValues.theme(),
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
          MapValues.paper(),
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
      flag("step-free", LOOK, "Mark the stations that the input calls accessible by wheelchair.");
  public static final Key<Boolean> NOT_STEP_FREE =
      flag("not-step-free", LOOK, "Mark all the other stations instead.");
  static final Key<Boolean> STATION_CODES =
      flag("station-codes", LOOK, "Show each station's codes, such as G09, beside its name.");
  public static final Key<List<String>> NOTES =
      declare(
          "notes",
          LOOK,
          Value.words(REPEATED),
          "TEXT",
          "[\"Valid from 1 May\"]",
          "A paragraph to stand beside the map. Default: the theme's.");
  public static final Key<Boolean> INDEX =
      flag(
          "index",
          LOOK,
          "List the stations by ring and clock hour, on the sheet or on a second page.");
  public static final Key<Boolean> LEGEND_HEADINGS =
      flag("legend-headings", LOOK, "Group the legend's lines by mode.");
  public static final Key<List<String>> WORDS =
      declare(
          "words",
          LOOK,
          Value.list(REPEATED, Words::check),
          "KEY=TEXT",
          "[\"interchange=Umsteigen\"]",
          "The words of the key, the headings and the index. Default: English.");
  public static final Key<Boolean> OUTLINES =
      flag(
          "outlines",
          LOOK,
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
          MapValues.bleed(),
          "MM",
          "3",
          "How far the PDF's background and water run on beyond the cut. Default: 0.");
  public static final Key<Boolean> CROP_MARKS =
      flag("crop-marks", LOOK, "Mark in the PDF where to cut.");
  public static final Key<Path> CMYK =
      declare(
          "cmyk",
          LOOK,
          Value.path(),
          "PROFILE.icc",
          "\"PSOcoated_v3.icc\"",
          "Write the PDF as PDF/X-4, in the inks of the press that has this profile.");

  public static final Key<Boolean> FRESH =
      flag("fresh", RUN, "Lay the map out anew, whatever layout came before.");
  public static final Key<Boolean> OFFLINE =
      flag("offline", RUN, "Download nothing, and use the copies from the last run.");
  public static final Key<Boolean> ACCEPT_CHANGES =
      flag(
          "accept-changes",
          RUN,
          "Publish even if over a quarter of the network is gone, renamed or moved.");
  public static final Key<Boolean> DEBUG =
      flag("debug", RUN, "Draw and time each stage, and print a stack trace with an error.");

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

  private static Key<Boolean> flag(String name, Key.Group group, String help) {
    return declare(name, group, Value.flag(), "", "true", help);
  }

  private static Key<List<String>> layers(
      String name, Key.Group group, String example, String what) {
    return declare(
        name,
        group,
        Value.words(LIST),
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
