package org.ringmap.internal.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the cartographer wants a station's name set.
 *
 * @param side a compass point such as {@code north-east}, or null to have it chosen
 * @param rows the name as it is to be broken, or empty to have that chosen
 */
public record NameChoice(String station, @Nullable String side, List<String> rows) {}
