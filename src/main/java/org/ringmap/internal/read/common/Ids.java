package org.ringmap.internal.read.common;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Keeps ids apart that come from different inputs. */
public final class Ids {
  private Ids() {}

  /** The id itself if it is free, or else with the first free number after it; it is then taken. */
  public static String unique(String id, Set<String> taken) {
    String free = id;
    for (int number = 2; !taken.add(free); number++) {
      free = id + "~" + number;
    }
    return free;
  }

  /** An id that is made of a name, and so outlasts a new export. */
  public static String slug(String name) {
    String bare =
        Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("(?<=\\p{IsLatin})\\p{M}+", "");
    String slug =
        Normalizer.normalize(bare, Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    return slug.isEmpty() ? "station" : slug;
  }
}
