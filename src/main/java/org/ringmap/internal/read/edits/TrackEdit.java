package org.ringmap.internal.read.edits;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A decision about the track between two stations of one line.
 *
 * @param line which line, where several serve both stations by different ways
 * @param run {@code ring} or {@code spoke}, for all the track
 * @param way in which direction it then runs
 * @param radius of its ring, in station spacings
 * @param angle of its spoke, in degrees clockwise from north
 * @param piece which of its rings or spokes is meant, counted from 1; by default the longest
 * @param share other track whose ring has the same radius
 * @param order lines from left to right, as seen when travelling from the first station
 */
public record TrackEdit(
    String from,
    String to,
    @Nullable String line,
    @Nullable String run,
    @Nullable String way,
    @Nullable Double radius,
    @Nullable Double angle,
    @Nullable Integer piece,
    List<Other> share,
    List<String> order) {

  /** A ring's two ways and then a spoke's, each with its rising way first. */
  static final List<String> WAYS = List.of("clockwise", "anticlockwise", "outward", "inward");

  /** Other track, which is named in the same way. */
  public record Other(String from, String to, @Nullable String line, @Nullable Integer piece) {
    public Other {
      from = end(from, "from");
      to = end(to, "to");
      piece = counted(piece);
    }
  }

  public TrackEdit {
    from = end(from, "from");
    to = end(to, "to");
    String typed = run;
    run = run == null ? null : run.strip().toLowerCase(Locale.ROOT);
    way = way == null ? null : way.strip().toLowerCase(Locale.ROOT);
    radius = PlaceEdit.radius(radius);
    angle = PlaceEdit.angle(angle);
    piece = counted(piece);
    share = Values.orEmpty(share);
    order = Values.orEmpty(order);
    boolean ring = "ring".equals(run);
    boolean spoke = "spoke".equals(run);
    Values.require(
        run == null || ring || spoke, "run", "\"" + typed + "\" is neither \"ring\" nor \"spoke\"");
    Values.require(
        way == null
            || (ring && WAYS.subList(0, 2).contains(way))
            || (spoke && WAYS.subList(2, 4).contains(way)),
        "way",
        "\"way\" is \"clockwise\" or \"anticlockwise\" with run = \"ring\", and \"outward\" or \"inward\" with run = \"spoke\"");
    Values.require(!ring || angle == null, "angle", "a ring has a \"radius\" and no \"angle\"");
    Values.require(
        !spoke || radius == null, "radius", "a spoke has an \"angle\" and no \"radius\"");
    Values.require(!spoke || share.isEmpty(), "share", "a spoke cannot share a ring");
    Values.require(
        order.size() != 1 && Set.copyOf(order).size() == order.size(),
        "order",
        "\"order\" needs two lines or more, each once");
    Values.require(
        run != null || radius != null || angle != null || !share.isEmpty() || !order.isEmpty(),
        "run",
        "say what the track is to do, with \"run\", \"radius\", \"angle\", \"share\" or \"order\"");
  }

  private static String end(@Nullable String station, String key) {
    return Values.required(station, key, "say between which stations, with \"from\" and \"to\"");
  }

  private static @Nullable Integer counted(@Nullable Integer piece) {
    Values.require(piece == null || piece >= 1, "piece", "\"piece\" counts from 1");
    return piece;
  }
}
