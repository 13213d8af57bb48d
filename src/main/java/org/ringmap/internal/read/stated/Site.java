package org.ringmap.internal.read.stated;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Signage;

/**
 * A parent station with its platforms, or a stop without a parent.
 *
 * @param given its name in the input
 * @param name that name, cleaned; may be empty
 * @param shown the name for the map, in the map's language
 * @param whole whether the input says which station it is or belongs to
 * @param barred whether its input tells of step-free access, and does not give it any
 * @param spellings the names of its rows, just as the input has them
 */
public record Site(
    int source,
    String id,
    String given,
    String name,
    String shown,
    LonLat at,
    List<Stop> stops,
    boolean whole,
    Signage signage,
    boolean barred,
    List<String> spellings) {
  public static final Comparator<Site> ORDER =
      Comparator.comparingInt(Site::source).thenComparing(Site::id);

  /** What the id starts with where the input has none that would outlast a new export. */
  public static final String UNNUMBERED = "point ";

  public boolean hasOwnId() {
    return !id.startsWith(UNNUMBERED);
  }

  /** Its name and id, for a message. */
  public String describe() {
    return hasOwnId() ? given + " [" + id + "]" : given;
  }

  public Site named(String otherName, String otherShown) {
    return new Site(
        source, id, given, otherName, otherShown, at, stops, whole, signage, barred, spellings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Site site && source == site.source && id.equals(site.id);
  }

  @Override
  public int hashCode() {
    return 31 * source + id.hashCode();
  }
}
