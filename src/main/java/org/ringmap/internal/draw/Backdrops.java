package org.ringmap.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.backdrop.BackdropFitter;
import org.ringmap.internal.draw.backdrop.BackdropLayers;
import org.ringmap.internal.draw.backdrop.MapInk;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Typesetter;
import org.ringmap.internal.draw.page.Cards;
import org.ringmap.internal.draw.page.Page;
import org.ringmap.internal.draw.page.PageComposer;
import org.ringmap.internal.draw.page.Sheet;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.support.diagnostics.Findings;

/** Puts water and zones behind a map whose lines, names and sheet are settled. */
final class Backdrops {
  /** The furniture moves off the water's edges only if it keeps this share of its size. */
  private static final double LEAST_KEPT_SIZE = 0.8;

  private final Layout layout;
  private final Trackwork work;
  private Setting setting;
  private final List<PlannedRiver> planned;
  private final MapStyle style;
  private final Map<String, List<Box>> shapes = new HashMap<>();
  private @Nullable BackdropFitter scenery;

  Backdrops(
      Layout layout,
      Trackwork work,
      List<Marker> markers,
      Setting setting,
      List<PlannedRiver> planned,
      MapStyle style) {
    this.planned = planned;
    this.layout = layout;
    this.work = work;
    this.setting = setting;
    this.style = style;
    markers.forEach(marker -> shapes.put(marker.station(), marker.solids(0)));
  }

  /**
   * On a new page, names make way for the water and a user's objects. Those of an approved map
   * stay.
   */
  Setting namesOffWater(Typesetter typesetter, Page page) {
    List<Box> water = new ArrayList<>();
    if (style.previous() == null) {
      water.addAll(style.geography().isEmpty() ? List.of() : scenery(page).waterEdges());
      water.addAll(artworkUnderNames(page.sheet()));
    }
    if (!water.isEmpty()) {
      Sheet sheet = page.sheet();
      Extent inner = sheet.onMap(sheet.inner(0.9));
      List<Extent> panels =
          page.panels().subList(0, page.seats().size()).stream().map(sheet::onMap).toList();
      double em = setting.em();
      setting =
          typesetter.offWater(
              setting,
              water,
              name ->
                  inner.overhang(name) == 0
                      && panels.stream().noneMatch(panel -> panel.near(name, em / 2)));
    }
    return setting;
  }

  private List<Box> artworkUnderNames(Sheet sheet) {
    List<Extent> objects =
        style
            .furniture()
            .keepClear()
            .on(sheet.frame().width(), sheet.frame().height())
            .untouched()
            .stream()
            .map(sheet::onMap)
            .toList();
    boolean touched =
        setting.spots().stream()
            .anyMatch(spot -> objects.stream().anyMatch(box -> box.near(spot.extent(), 0)));
    return touched ? objects.stream().map(Extent::box).toList() : List.of();
  }

  /**
   * The same sheet, with the legend and the like off the shores and rivers if there is room.
   *
   * @param composer gives one that minds this ink as well as the map's
   */
  Page cleared(Page page, Function<List<Box>, PageComposer> composer) {
    List<Box> edges =
        style.geography().isEmpty() || wasCleared(page) ? List.of() : scenery(page).waterEdges();
    Page moved = edges.isEmpty() ? null : composer.apply(edges).furnish(page.sheet(), page.seats());
    return moved != null && page.seats().stream().allMatch(seat -> keeps(moved, seat))
        ? moved
        : page;
  }

  /** Whether all stands as it did on a last map that had water too. Then the water gives way. */
  private boolean wasCleared(Page page) {
    Lettering previous = style.previous();
    return previous != null
        && previous.backdrop().parts().stream().anyMatch(part -> part.kind() != Backdrop.Kind.ZONE)
        && previous.furniture().equals(page.seats());
  }

  private static boolean keeps(Page page, Lettering.Seat seat) {
    return page.seats().stream()
        .anyMatch(
            other ->
                other.piece().equals(seat.piece())
                    && other.size() >= LEAST_KEPT_SIZE * seat.size());
  }

  /** The layers are placed on the sheet. */
  BackdropLayers draw(Page page, Findings findings) {
    if (style.geography().isEmpty()) {
      return BackdropLayers.NONE;
    }
    Sheet sheet = page.sheet();
    BackdropLayers layers = scenery(page).paint(ink(page), style.previous() == null, findings);
    return new BackdropLayers(
        sheet.place(layers.zones()),
        sheet.place(layers.water()),
        sheet.place(layers.names()),
        layers.routed());
  }

  /** The water is routed once, round the furniture as it first stood. */
  private BackdropFitter scenery(Page page) {
    if (scenery == null) {
      scenery =
          new BackdropFitter(
              style.geography(), ink(page), earlier(page.sheet()), planned, style.theme());
    }
    return scenery;
  }

  /**
   * The last map's backdrop. Its areas are of no use on a sheet that shows more than they cover.
   */
  private Backdrop earlier(Sheet sheet) {
    Lettering previous = style.previous();
    if (previous == null) {
      return Backdrop.NONE;
    }
    Sheet last = new Sheet(previous.frame());
    return last.onMap(last.inner(0)).overhang(sheet.onMap(sheet.inner(0)))
            < BackdropFitter.BEYOND_SHEET
        ? previous.backdrop()
        : new Backdrop(previous.backdrop().of(Backdrop.Kind.RIVER));
  }

  /**
   * The same page, with its legend and its index on cards where the water or a border would run
   * under them.
   */
  Page carded(Page page, BackdropLayers backdrop) {
    return Cards.over(
        backdrop.water(),
        backdrop.zones(),
        page,
        card -> isFree(page.sheet().onMap(card).box()),
        style.theme().colors().background(),
        style.theme().colors().notes());
  }

  private boolean isFree(Box card) {
    return Stream.of(
            work.chords().all().stream().map(chord -> chord.box()),
            shapes.values().stream().flatMap(List::stream),
            setting.spots().stream().flatMap(spot -> spot.boxes().stream()))
        .flatMap(Function.identity())
        .noneMatch(box -> box.near(card, 0));
  }

  private MapInk ink(Page page) {
    Sheet sheet = page.sheet();
    Map<String, List<Box>> names = new HashMap<>();
    setting
        .spots()
        .forEach(
            spot ->
                names
                    .computeIfAbsent(spot.tag().marker().station(), id -> new ArrayList<>())
                    .addAll(spot.boxes()));
    return new MapInk(
        layout,
        shapes,
        names,
        page.panels().stream().map(sheet::onMap).toList(),
        sheet.onMap(sheet.inner(0)),
        work.lineMeasures().pitch(),
        setting.em());
  }
}
