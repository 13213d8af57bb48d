package org.ringmap.internal.export.artwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.svg.SvgReader;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;

/**
 * A user's SVG, in search of the map that it began as. Most drawing programs drop whatever Ringmap
 * could write into a file to say so. The origin is therefore the candidate that explains most of
 * it.
 */
public final class FinishedFile {
  /**
   * The share of a map's objects that a version of it has in place, unless the ids vouch for it.
   */
  private static final double AKIN = 0.3;

  /** The share of the markers that a file without a seal must have just as its origin has them. */
  private static final double EXACT = 0.7;

  /** Two registrations that differ by less anywhere on the page, in points, are the same. */
  private static final double SAME_REGISTER = 0.03;

  private final String name;
  private final String digest;
  private final String seal;
  private final Typeface typeface;
  private final Document document;
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final List<SvgContent> readings = new ArrayList<>();

  /**
   * Fails as bad input if the file is damaged.
   *
   * @param seal the one that it still has from being published, or empty
   */
  public FinishedFile(byte[] svg, String name, String digest, String seal, Typeface typeface) {
    this.name = name;
    this.digest = digest;
    this.seal = seal;
    this.typeface = typeface;
    document = SvgReader.harmless(svg, name, leftOut::add);
    readings.add(new SvgContent(document, name, typeface, new AffineTransform()));
  }

  /** The likeliest origin, the earlier of equals; empty if the file is a version of none. */
  public Optional<Artwork> beside(List<Supplier<Optional<Origin>>> candidates) {
    List<Origin> origins = new ArrayList<>();
    for (Supplier<Optional<Origin>> candidate : candidates) {
      Optional<Origin> origin = candidate.get();
      if (origin.isPresent()
          && (origin.get().finished().equals(digest) || isSealedAs(origin.get()))) {
        // Only newer layers that were pasted into the file could prove its seal wrong.
        Optional<Artwork> known = beside(origin.get());
        if (known.isPresent()
            && (origin.get().finished().equals(digest) || !known.get().hasStrangers())) {
          return known;
        }
      }
      origin.ifPresent(origins::add);
    }
    Set<String> seen = new HashSet<>();
    origins.sort((one, other) -> Boolean.compare(isSealedAs(other), isSealedAs(one)));
    origins.removeIf(origin -> !seen.add(origin.svg()));
    return (origins.size() < 2 ? origins : shortlist(origins))
        .stream().flatMap(origin -> beside(origin).stream()).reduce(Artwork::orLikelier);
  }

  /**
   * The maps of a job nearly all lie alike on their pages, so the first lays the file out for all.
   */
  private List<Origin> shortlist(List<Origin> origins) {
    return new Shortlist(read(origins.get(0)).map(this::inRegisterWith).orElse(readings.get(0)))
        .of(origins);
  }

  private Optional<SvgContent> read(Origin origin) {
    try {
      return Optional.of(
          new SvgContent(
              SvgReader.parse(origin.svg().getBytes(UTF_8)),
              name,
              typeface,
              new AffineTransform()));
    } catch (Failure damaged) {
      return Optional.empty();
    }
  }

  private boolean isSealedAs(Origin origin) {
    return !seal.isEmpty() && seal.equals(origin.seal());
  }

  /** Empty if the file is no version of that map. */
  public Optional<Artwork> beside(Origin origin) {
    Interruption.check();
    SvgContent map = read(origin).orElse(null);
    if (map == null) {
      return Optional.empty();
    }
    SvgContent file = inRegisterWith(map);
    Likeness likeness = new Likeness(typeface);
    Recognition found = new Recognition(map, file, likeness);
    MapParts parts = new MapParts(map);
    List<Drawn> markers = parts.markers();
    long named =
        markers.stream()
            .map(found::inFile)
            .filter(each -> each != null && found.hasItsId(each))
            .count();
    int strangers = found.strangeMarkers().size();
    if (markers.isEmpty()
        || (2 * named <= Math.max(markers.size(), named + strangers)
            && found.shareInPlace(map.root().leaves()) < AKIN)) {
      return Optional.empty();
    }
    List<Drawn> marks =
        parts.leaves("stations").stream().filter(leaf -> found.inFile(leaf) != null).toList();
    // In a map that may be of another feed, a station that the file lacks may simply be newer.
    boolean certain =
        seal.isEmpty()
            ? strangers == 0
                && found.shareInPlace(marks.isEmpty() ? map.root().leaves() : marks) >= EXACT
                && (origin.kept()
                    || markers.stream().noneMatch(each -> found.found(each).isEmpty()))
            : isSealedAs(origin);
    Handiwork work = new Handiwork(map, file, likeness, found, certain);
    return Optional.of(new Artwork(name, origin, digest, work, List.copyOf(leftOut)));
  }

  private SvgContent inRegisterWith(SvgContent map) {
    AffineTransform toPage = Registration.of(readings.get(0), map);
    Extent box = readings.get(0).sheet();
    for (SvgContent reading : readings) {
      if (List.of(new Point(box.left(), box.top()), new Point(box.right(), box.bottom())).stream()
          .allMatch(
              corner ->
                  Affine.apply(toPage, corner)
                          .distance(Affine.apply(reading.root().toPage(), corner))
                      < SAME_REGISTER)) {
        return reading;
      }
    }
    readings.add(new SvgContent(document, name, typeface, toPage));
    return readings.get(readings.size() - 1);
  }

  /** The failure for a file that is a version of no map of the job. */
  public static Failure ofAnotherMap(String name) {
    return Failure.badInput(
        name
            + " is not a finished copy of this map: it has too few of the map's stations. It may be"
            + " from another map. Name a copy of this map's SVG as the artwork, or none.");
  }
}
