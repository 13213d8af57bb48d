package org.ringmap.internal.draw.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.model.layout.Lettering;

/**
 * A name, or a group of badges, that is to stand by a marker.
 *
 * @param lines whose badges it shows; none for a name
 * @param start where the layout has left room for it, or where the last map had it
 */
public record Tag(Marker marker, Label label, List<String> lines, NamePlan.@Nullable Place start) {
  public boolean badge() {
    return label.badge();
  }

  /** What the user asks for. */
  public NameChoice choice() {
    return label.choice();
  }

  /** Whether its stop is one that {@link StopSliding} moves. */
  boolean slides() {
    Lettering.Name before = label.before();
    return before != null && (before.exact() == null || before.exact().slides());
  }

  Tag at(Marker other) {
    return new Tag(other, label, lines, start);
  }
}
