package org.ringmap.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.backdrop.BackdropFitter;
import org.ringmap.internal.draw.backdrop.BackdropLayers;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.markers.Markers;
import org.ringmap.internal.draw.names.Pose;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Spot;
import org.ringmap.internal.draw.names.StopSliding;
import org.ringmap.internal.draw.names.Tag;
import org.ringmap.internal.draw.names.Typesetter;
import org.ringmap.internal.draw.page.Furniture;
import org.ringmap.internal.draw.page.FurnitureOptions;
import org.ringmap.internal.draw.page.Guides;
import org.ringmap.internal.draw.page.Legend;
import org.ringmap.internal.draw.page.MapKey;
import org.ringmap.internal.draw.page.Page;
import org.ringmap.internal.draw.page.PageComposer;
import org.ringmap.internal.draw.page.Sheet;
import org.ringmap.internal.draw.page.StationIndex;
import org.ringmap.internal.draw.paint.Badges;
import org.ringmap.internal.draw.paint.LinePainter;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.paint.StationPainter;
import org.ringmap.internal.draw.paint.TrackStatus;
import org.ringmap.internal.draw.remarks.RemarkKey;
import org.ringmap.internal.draw.remarks.StatusMarkers;
import org.ringmap.internal.draw.remarks.WalkPainter;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Prices;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.threads.Aside;

/**
 * Draws a layout as a finished page: lines, markers, names, furniture, and then water and zones.
 *
 * <p>It needs a checked layout whose lines have been ordered, and does not change it. Every station
 * gets a marker and a name. A name that touches something or is too small to read, and a badge that
 * is left out, are in the findings. A map keeps the page of the last one while it still fits there.
 */
public final class Cartographer {
  /**
   * A map that can be judged by its page and names. Painting it, with its water, takes as long
   * again. So does choosing a new page, which is put off until it is needed.
   */
  public final class Proof {

    private PaperChoice.@Nullable Choice choice;

    private Proof(PaperChoice.@Nullable Choice kept) {

      choice = kept;
    }

    public Composition.Figures figures() {
      return Cartographer.figures(choice().setting(), choice().page().sheet().frame());
    }

    /** The cost of its names and of the size of their type, in blemishes. */
    public double lettering() {
      Setting setting = choice().setting();
      return setting.cost()
          + Prices.type(setting.spots().size() + setting.omitted().size(), figures().namePtOnA2());
    }

    public Composition paint(Findings findings) {
      return finish(choice().setting(), choice().page(), findings);
    }

    private PaperChoice.Choice choice() {
      if (choice == null) {
        choice = PaperChoice.choose(style.paper(), typesetter, Cartographer.this::composer);
      }
      return choice;
    }
  }

  private final Layout layout;
  private final MapStyle style;
  private final Theme theme;
  private final Trackwork work;
  private final List<Marker> markers;
  private final Liveries liveries;
  private final Typesetter typesetter;
  private final List<PlannedRiver> rivers;
  private final Furniture furniture;

  private Cartographer(Layout layout, @Nullable NamePlan plan, MapStyle style) {
    this.layout = layout;
    this.style = style;
    theme = style.theme();
    work = Trackwork.lay(layout, LineMeasures.of(layout, theme.lines()));
    List<Marker> planned =
        StatusMarkers.of(
            Markers.of(layout.stations(), work, theme.markers()),
            layout,
            style.remarks(),
            work.lineMeasures());
    liveries = new Liveries(layout, style.remarks(), planned, theme);
    NamePlan starts = starts(layout, plan, style.previous());
    List<Tag> tags = StopSliding.apply(Tags.of(layout, planned, liveries, style, starts), work);
    markers = tags.stream().filter(tag -> !tag.badge()).map(Tag::marker).toList();
    rivers = starts.rivers();
    typesetter =
        new Typesetter(
            tags, work, BackdropFitter.boxes(rivers), starts.em(), shunned(style, markers));
    FurnitureOptions options = style.furniture();
    MapKey key =
        MapKey.of(layout.stations(), markers, !work.arrows().isEmpty())
            .with(new RemarkKey(layout, style.remarks(), liveries, theme));
    furniture =
        new Furniture(
            style.title(),
            style.credit(),
            new Legend(liveries, key, options, theme),
            options.index()
                ? new StationIndex(layout.stations(), markers, liveries, work, options, theme)
                : null,
            theme);
  }

  /** A plan has all names, also those that it keeps from the last map. */
  private static NamePlan starts(Layout layout, @Nullable NamePlan plan, @Nullable Lettering last) {
    if (plan != null) {
      return last == null ? plan.loosened() : plan;
    }
    return last == null ? new NamePlan(0, List.of()) : NamePlan.of(last, layout.stations());
  }

  /** The walks. */
  private static List<Box> shunned(MapStyle style, List<Marker> markers) {
    Map<String, Point> at =
        markers.stream().collect(Collectors.toMap(Marker::station, Marker::centre));
    List<Box> shunned = new ArrayList<>();
    for (Walk walk : style.remarks().walks()) {
      shunned.add(
          Box.capsule(
              Objects.requireNonNull(at.get(walk.from())),
              Objects.requireNonNull(at.get(walk.to())),
              Layout.LINE_PITCH / 2));
    }
    return shunned;
  }

  public static Composition compose(Layout layout, MapStyle style, Findings findings) {
    return prove(layout, null, style).paint(findings);
  }

  /** Starts from the places that the layout has left for the names, if they are known. */
  public static Proof prove(Layout layout, @Nullable NamePlan plan, MapStyle style) {
    return new Cartographer(layout, plan, style).onPage();
  }

  /** Loads fonts and classes. Run it on a spare thread while the layout is searched. */
  public static void warmUp() {
    prove(WarmUpLayout.layout(), WarmUpLayout.SMALL_NAMES, MapStyle.plain(Theme.classic()))
        .paint(new Findings());
  }

  private Proof onPage() {
    return new Proof(KeptPage.choose(style, typesetter, work, this::composer));
  }

  private PageComposer composer(Setting setting) {
    return composer(setting, List.of());
  }

  private PageComposer composer(Setting setting, List<Box> otherInk) {
    List<Box> ink = new ArrayList<>(otherInk);
    work.chords().all().forEach(chord -> ink.add(chord.box()));
    markers.forEach(marker -> ink.addAll(marker.shapes()));
    setting.spots().forEach(spot -> ink.addAll(spot.boxes()));
    return new PageComposer(ink, setting.em(), furniture, style.furniture().keepClear());
  }

  private Composition finish(Setting first, Page furnished, Findings findings) {
    Backdrops backdrops = new Backdrops(layout, work, markers, first, rivers, style);
    Setting setting = backdrops.namesOffWater(typesetter, furnished);
    Page page = backdrops.cleared(furnished, edges -> composer(setting, edges));
    StationPainter stations =
        new StationPainter(
            layout.stations(), setting.names(), liveries, work.lineMeasures(), theme);
    Lettering.Frame frame = page.sheet().frame();
    Map<String, Lettering.Exact> exact = setting.exact();
    List<Lettering.Name> names = new ArrayList<>();
    for (Spot spot : setting.names()) {
      Marker marker = spot.tag().marker();
      Pose pose = spot.pose();
      names.add(
          new Lettering.Name(
              marker.station(),
              stations.title(marker),
              pose.bearing(),
              pose.slant(),
              pose.block().rows().size(),
              exact.get(marker.station())));
    }
    Composition.Figures figures = figures(setting, frame);
    report(setting, figures, stations, findings);
    Aside<List<Group>> painting = Aside.begin(() -> network(setting, page.sheet(), stations));
    BackdropLayers backdrop = backdrops.draw(page, findings);
    List<Group> network = painting.result();
    return new Composition(
        new Scene(
            frame.width(),
            frame.height(),
            style.title(),
            theme.typeface(),
            layers(backdrops.carded(page, backdrop), backdrop, network),
            page.overleaf()),
        new Lettering(frame, figures.namePt(), names, page.seats(), backdrop.routed()),
        figures,
        keys(stations));
  }

  private Composition.MapKeys keys(StationPainter stations) {
    return new Composition.MapKeys(
        stations.keys(),
        liveries.all().stream()
            .collect(Collectors.toMap(livery -> livery.line().id(), livery -> livery)));
  }

  private List<Group> layers(Page page, BackdropLayers backdrop, List<Group> network) {
    Sheet sheet = page.sheet();
    Contour paper = Contour.rectangle(0, 0, sheet.frame().width(), sheet.frame().height());
    List<Group> layers = new ArrayList<>();
    layers.add(
        new Group(
            "background",
            "Background",
            List.of(new Figure(paper, Ink.filled(theme.colors().background())))));
    layers.add(backdrop.zones());
    StationIndex index = furniture.index();
    if (index != null) {
      layers.add(Guides.ofIndex(index, work, page, theme.furniture().grid()));
    } else if (theme.show().guides() && backdrop.zones().items().isEmpty()) {
      layers.add(Guides.of(work, page, theme.colors().guides()));
    }
    layers.add(backdrop.water());
    layers.add(backdrop.names());
    layers.addAll(network);
    layers.add(page.index());
    layers.add(page.legend());
    layers.add(page.title());
    return layers;
  }

  /** The layers from the lines up to their badges. */
  private List<Group> network(Setting setting, Sheet sheet, StationPainter stations) {
    LinePainter lines =
        new LinePainter(liveries, work, markers, new TrackStatus(layout, style.remarks()), theme);
    List<Group> layers = new ArrayList<>();
    layers.add(sheet.place(lines.lines()));
    if (theme.show().bridges()) {
      layers.add(sheet.place(lines.bridges()));
    }
    if (theme.show().arrows()) {
      layers.add(sheet.place(lines.arrows()));
    }
    List<Box> lettering = setting.spots().stream().flatMap(spot -> spot.boxes().stream()).toList();
    layers.add(
        sheet.place(
            new WalkPainter(work, markers, lettering, theme)
                .paint(
                    style.remarks().walks(),
                    stations.keys(),
                    style.furniture().words(),
                    setting.em())));
    layers.add(sheet.place(stations.onward()));
    layers.add(sheet.place(stations.stations()));
    layers.add(sheet.place(lines.overMarkers()));
    layers.add(sheet.place(stations.labels()));
    layers.add(sheet.place(stations.secondNames()));
    layers.add(sheet.place(stations.symbols()));
    layers.add(sheet.place(badges(setting, stations)));
    return layers;
  }

  private Group badges(Setting setting, StationPainter stations) {
    Badges badges = new Badges(theme.typeface());
    List<Item> groups = new ArrayList<>();
    for (Spot spot : setting.spots()) {
      Marker marker = spot.tag().marker();
      if (spot.tag().badge()) {
        List<Item> items = new ArrayList<>(spot.pose().led() ? stations.leader(spot) : List.of());
        items.addAll(badges.paint(liveries.badged(spot.tag().lines()), spot));
        groups.add(new Group("badge-" + stations.key(marker), stations.title(marker), items));
      }
    }
    return new Group("badges", "Line badges", groups);
  }

  private static Composition.Figures figures(Setting setting, Lettering.Frame frame) {
    List<Spot> names = setting.names();
    double width = frame.width() / Scene.POINTS_PER_MM;
    double height = frame.height() / Scene.POINTS_PER_MM;
    double size = setting.em() * frame.scale();
    return new Composition.Figures(
        Paper.describe(frame),
        width,
        height,
        size,
        setting.smallest() * frame.scale(),
        size * Math.min(594 / Math.max(width, height), 420 / Math.min(width, height)),
        names.stream().mapToInt(name -> name.pose().slant() == 0 ? 1 : 0).average().orElse(1),
        Makeshifts.of(setting));
  }

  private static void report(
      Setting setting, Composition.Figures figures, StationPainter stations, Findings findings) {
    if (figures.smallestNamePt() < PaperChoice.LEGIBLE) {
      findings.warn(
          "small-type",
          String.format(
              Locale.ROOT,
              "On %s the smallest names are %.1f pt, too small to read in print. Narrow the map"
                  + " with --modes or --lines, or choose a larger --paper.",
              figures.paper(),
              Math.floor(figures.smallestNamePt() * 10) / 10));
    }
    for (Tag tag : setting.clashing()) {
      findings.warn(
          "name-clash",
          stations.title(tag.marker())
              + " has no room for its name, which touches something. Move it by hand.");
    }
    for (Tag tag : setting.omitted()) {
      findings.dropped(
          "badge-without-room", stations.title(tag.marker()) + " has no room for its line badges.");
    }
    for (Spot spot : setting.names()) {
      Integer wish = spot.tag().choice().bearing();
      if (!spot.tag().choice().allowsSlant(spot.pose().slant())) {
        findings.warn(
            "name-slant-not-free",
            stations.title(spot.tag().marker())
                + " has no room for its name at the slant that the job asks for.");
      }
      if (wish != null && NameChoice.between(wish, spot.pose().bearing()) > NameChoice.TOLERANCE) {
        findings.warn(
            "name-side-not-free",
            stations.title(spot.tag().marker())
                + " has no room for its name on the side that the job asks for.");
      }
    }
  }
}
