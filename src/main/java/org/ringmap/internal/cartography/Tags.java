package org.ringmap.internal.cartography;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.markers.Marker;
import org.ringmap.internal.cartography.names.Block;
import org.ringmap.internal.cartography.names.Tag;
import org.ringmap.internal.cartography.names.Wrapping;
import org.ringmap.internal.cartography.paint.Badges;
import org.ringmap.internal.cartography.paint.Liveries;
import org.ringmap.internal.cartography.paint.Livery;
import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.drawing.Lettering;
import org.ringmap.internal.type.Typeface;

/** Says what is to be written by each marker, and how it stood on the last map. */
final class Tags {
  private Tags() {}

  static List<Tag> of(Layout layout, List<Marker> markers, Liveries liveries, MapStyle style) {
    Typeface typeface = style.theme().typeface();
    Map<String, String> names = new HashMap<>();
    layout.stations().forEach(station -> names.put(station.id(), station.name()));
    Map<String, List<Lettering.Name>> before =
        (style.previous() == null ? List.<Lettering.Name>of() : style.previous().names())
            .stream().collect(Collectors.groupingBy(Lettering.Name::name));
    Badges badges = new Badges(typeface);
    List<Tag> tags = new ArrayList<>();
    for (Marker marker : markers) {
      String name = names.getOrDefault(marker.station(), "");
      NameChoice choice =
          style.names().getOrDefault(marker.station(), new NameChoice(null, List.of()));
      List<Block> blocks =
          choice.rows().isEmpty()
              ? Wrapping.of(shown(name), typeface, marker.prominent())
              : List.of(
                  Wrapping.fixed(
                      choice.rows().stream().map(Tags::shown).toList(),
                      typeface,
                      marker.prominent()));
      List<Lettering.Name> namesakes = before.getOrDefault(name, List.of());
      tags.add(new Tag(marker, blocks, choice.bearing(), earlier(marker, namesakes, style)));
      List<Livery> ending = liveries.badged(marker.ending());
      if (style.theme().show().badges() && !ending.isEmpty()) {
        tags.add(new Tag(marker, badges.blocks(ending), null, null));
      }
    }
    return tags;
  }

  private static String shown(String name) {
    String printable = Typeface.printable(name);
    return printable.isEmpty() ? "?" : printable;
  }

  /**
   * A station is known by its name, or if it was renamed by its id, and among namesakes by its
   * place.
   */
  private static Lettering.@Nullable Name earlier(
      Marker marker, List<Lettering.Name> namesakes, MapStyle style) {
    if (namesakes.isEmpty() && style.previous() != null) {
      return style.previous().names().stream()
          .filter(name -> name.station().equals(marker.station()))
          .findFirst()
          .orElse(null);
    }
    return namesakes.stream()
        .filter(name -> namesakes.size() == 1 || name.station().equals(marker.station()))
        .findFirst()
        .orElse(null);
  }
}
