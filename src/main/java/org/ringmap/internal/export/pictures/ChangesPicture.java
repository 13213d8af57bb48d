package org.ringmap.internal.export.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Scene;

/**
 * The last map beside the new one, both pale but for what changed. Two panels stay true when the
 * layouts differ, as one overlay would not.
 */
public final class ChangesPicture {
  private static final double PANEL_WIDTH = 680;
  private static final double TALLEST_PANEL = 800;
  private static final double PANEL_TOP = PicturePage.TOP + 56;
  private static final double PADDING = 24;
  private static final double MARK_RADIUS = 4;

  // Vermilion and blue stay apart for colour-blind readers, as red and green do not.
  private static final String REMOVED = "d54300";
  private static final String ADDED = "0064c8";
  private static final String ALTERED = PicturePage.INK;

  private final PicturePage page;
  private final List<Runnable> captions = new ArrayList<>();
  private final List<Runnable> lineCaptions = new ArrayList<>();

  private ChangesPicture(PicturePage page) {
    this.page = page;
  }

  /** The layouts are those of the two networks that were compared. */
  public static Scene of(String mapName, Changes changes, Layout before, Layout after) {
    List<Point> extent = new ArrayList<>(Miniature.extent(before));
    extent.addAll(Miniature.extent(after));
    double room = PANEL_WIDTH - 2 * PADDING;
    double height = Math.min(TALLEST_PANEL, room * Viewport.tallness(extent) + 2 * PADDING);
    double width = 2 * (PicturePage.MARGIN + PANEL_WIDTH);
    PicturePage page =
        new PicturePage(width, PANEL_TOP + height + PicturePage.MARGIN, "Changes to " + mapName);
    page.write(
        changes.headline(),
        new Point(PicturePage.MARGIN, PicturePage.TOP),
        11,
        false,
        PicturePage.GREY,
        PANEL_WIDTH * 2);
    Viewport left =
        Viewport.fitting(extent, new Point(PicturePage.MARGIN + PADDING, PANEL_TOP), room, height);
    ChangesPicture picture = new ChangesPicture(page);
    picture.drawKey("Before", PicturePage.MARGIN, "removed", REMOVED);
    picture.drawPanel(before, left, Highlights.ofBefore(changes, before), REMOVED);
    picture.drawKey("Now", PicturePage.MARGIN + PANEL_WIDTH, "added", ADDED);
    picture.drawPanel(
        after, left.movedRight(PANEL_WIDTH), Highlights.ofAfter(changes, after), ADDED);
    // Last, so that no caption covers a mark. One without room is in the summary.
    picture.captions.forEach(Runnable::run);
    picture.lineCaptions.forEach(Runnable::run);
    return page.toScene();
  }

  private void drawKey(String heading, double x, String meaning, String color) {
    double y = PANEL_TOP - 24;
    double next =
        x + 20 + page.write(heading, new Point(x, y), 14, true, PicturePage.INK, PANEL_WIDTH);
    next = drawKeyEntry(new Point(next, y), meaning, color);
    if (color.equals(ADDED)) {
      drawKeyEntry(new Point(next, y), "altered", ALTERED);
    }
  }

  private double drawKeyEntry(Point at, String meaning, String color) {
    page.mark(at.plus(new Point(0, -3.5)), MARK_RADIUS, Ink.filled(color));
    return at.x() + 28 + page.write(meaning, at.plus(new Point(9, 0)), 10, false, color, 200);
  }

  private void drawPanel(Layout layout, Viewport view, Highlights highlights, String color) {
    Miniature miniature = new Miniature(layout, view);
    miniature.drawLines(page, ChangesPicture::pale);
    drawRuns(layout, miniature, highlights.alteredRuns(), ALTERED, 1.2);
    drawRuns(layout, miniature, highlights.runs(), color, 3);
    miniature.drawStations(page, "b4bac2");
    highlights.stations().forEach(marker(layout, miniature, Ink.filled(color), color));
    highlights
        .stops()
        .forEach(marker(layout, miniature, Ink.outlined(PicturePage.WHITE, color, 1.5), color));
    highlights.alteredStations().forEach(marker(layout, miniature, Ink.filled(ALTERED), ALTERED));
  }

  /** Draws runs, and names each line by one of them once the stations have their captions. */
  private void drawRuns(
      Layout layout,
      Miniature miniature,
      Set<Highlights.TrackRun> runs,
      String color,
      double width) {
    Map<String, Contour> longest = new HashMap<>();
    for (Track track : layout.tracks()) {
      for (int i = 0; i < track.runs().size(); i++) {
        String line = track.runs().get(i).line();
        if (runs.contains(new Highlights.TrackRun(track, line))) {
          Contour path = miniature.run(track, i);
          page.draw(path, Ink.stroked(color, width));
          page.spare(path);
          longest.merge(line, path, (a, b) -> a.length() >= b.length() ? a : b);
        }
      }
    }
    for (Line line : layout.lines()) {
      Contour path = longest.get(line.id());
      if (path != null && !line.label().isEmpty()) {
        Point at = path.segments().get(path.segments().size() / 2).at(0.5);
        lineCaptions.add(() -> page.caption(line.label(), at, MARK_RADIUS + 3, 11, color));
      }
    }
  }

  /** Marks a station, given by its id, and gives it a caption. */
  private BiConsumer<String, String> marker(
      Layout layout, Miniature miniature, Ink ink, String color) {
    return (station, caption) ->
        layout.places().stream()
            .filter(place -> station.equals(place.station()))
            .limit(1)
            .map(place -> miniature.position(place.at()))
            .forEach(
                at -> {
                  page.mark(at, MARK_RADIUS, ink);
                  captions.add(() -> page.caption(caption, at, MARK_RADIUS + 3, 9, color));
                });
  }

  /** A quarter of the colour, and the rest white. */
  private static String pale(String color) {
    int rgb = Integer.parseInt(color, 16);
    return Integer.toHexString(0xc0c0c0 + ((rgb >> 2) & 0x3f3f3f));
  }
}
