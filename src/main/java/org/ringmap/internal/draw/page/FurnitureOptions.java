package org.ringmap.internal.draw.page;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.KeepClear;

/**
 * What the user asks of the legend, the key and the index.
 *
 * @param byMode whether lines without a heading of their own stand under their mode's
 * @param headings by the id of a line
 * @param language what the index is sorted for, as a BCP 47 tag; null to go by the script
 */
public record FurnitureOptions(
    Words words,
    boolean byMode,
    Map<String, String> headings,
    boolean index,
    @Nullable String language,
    KeepClear keepClear) {
  public static final FurnitureOptions USUAL =
      new FurnitureOptions(Words.ENGLISH, false, Map.of(), false, null);

  /** On a page without artwork. */
  public FurnitureOptions(
      Words words,
      boolean byMode,
      Map<String, String> headings,
      boolean index,
      @Nullable String language) {
    this(words, byMode, headings, index, language, KeepClear.NOTHING);
  }
}
