package org.ringmap.internal.read.common;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.text.Encoding;

/**
 * What to take from the inputs. An empty list or a null leaves the choice to the reader.
 *
 * @param modes names of modes or GTFS route types; see {@link Modes}
 * @param lines the only lines to keep, by name or id; see {@link LineFilter}
 * @param date the service day of a timetable
 * @param language the BCP 47 tag of the language for names
 * @param where conditions on GeoJSON properties, each as {@code KEY=VALUE}
 * @param lineName the GeoJSON property that names a line
 * @param lineColor the GeoJSON property that colours a line
 * @param stationName the GeoJSON property that names a station
 * @param crs the coordinate system of GeoJSON, as {@code EPSG:N}
 * @param encoding the code page of the files that are not UTF-8
 * @param feeds the feeds to take from an archive of several
 * @param layers the layers to take from a GIS file of several
 * @param keptRoutes the ids of routes to draw although they seem no part of the ordinary network
 * @param separateRoutes the ids of routes that are lines of their own
 * @param walks whether a transfer between differently named stations is a walk, and no merge
 * @param planned whether to keep what is planned or being built
 * @param keepNames whether stations keep their names exactly as given
 * @param backdrop the local files of water, land and zones, if {@code crs} may be meant for them
 */
public record ReadOptions(
    List<String> modes,
    List<String> lines,
    List<String> excludeLines,
    @Nullable LocalDate date,
    @Nullable String language,
    List<String> where,
    @Nullable String lineName,
    @Nullable String lineColor,
    @Nullable String stationName,
    @Nullable String crs,
    Encoding encoding,
    List<String> feeds,
    List<String> layers,
    List<String> keptRoutes,
    List<String> separateRoutes,
    SignageOptions signage,
    ServicePeriod period,
    boolean walks,
    boolean planned,
    boolean keepNames,
    List<Path> backdrop) {

  public ReadOptions {
    modes = List.copyOf(modes);
    lines = List.copyOf(lines);
    excludeLines = List.copyOf(excludeLines);
    where = List.copyOf(where);
    feeds = List.copyOf(feeds);
    layers = List.copyOf(layers);
    backdrop = List.copyOf(backdrop);
    keptRoutes = List.copyOf(keptRoutes);
    separateRoutes = List.copyOf(separateRoutes);
  }

  public ReadOptions withRoutes(List<String> kept, List<String> separate) {
    return new ReadOptions(
        modes,
        lines,
        excludeLines,
        date,
        language,
        where,
        lineName,
        lineColor,
        stationName,
        crs,
        encoding,
        feeds,
        layers,
        kept,
        separate,
        signage,
        period,
        walks,
        planned,
        keepNames,
        backdrop);
  }
}
