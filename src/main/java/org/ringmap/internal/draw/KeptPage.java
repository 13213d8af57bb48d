package org.ringmap.internal.draw;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Typesetter;
import org.ringmap.internal.draw.page.Page;
import org.ringmap.internal.draw.page.PageComposer;
import org.ringmap.internal.draw.page.Sheet;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.labels.placer.Prices;
import org.ringmap.internal.model.layout.Lettering;

/**
 * Puts a map on the last one's page. One that has outgrown that a little is shifted, and if need be
 * made smaller, by no more than it must be, so that its names stay as they stood.
 */
final class KeptPage {
  /** The map may grow into the margins, up to this share of them from the edge. */
  private static final double KEPT_MARGIN = 0.7;

  /** Its type, and its scale, may shrink to this share of what they were. */
  private static final double KEPT_SIZE = 0.85;

  /** On a page that is held, the type may shrink to this share. */
  private static final double HELD_SIZE = 0.5;

  /** A map that spans less than this share of the page has lost too much to stay as it lay. */
  private static final double LEAST_FILL = 0.4;

  /** The cost of a name on a user's object, in blemishes: more than that of a leader. */
  private static final double ON_ARTWORK = 12;

  private final Lettering previous;
  private final KeepClear artwork;
  private final boolean anyPaper;
  private final boolean held;
  private final Typesetter typesetter;
  private final Trackwork work;
  private final Function<Setting, PageComposer> composers;

  private KeptPage(
      Lettering previous,
      MapStyle style,
      Typesetter typesetter,
      Trackwork work,
      Function<Setting, PageComposer> composers) {
    this.previous = previous;
    anyPaper = style.paper() == null;
    held = style.pageHeld();
    artwork = style.furniture().keepClear();
    this.typesetter = typesetter;
    this.work = work;
    this.composers = composers;
  }

  /** Null where there is no last page, or the map no longer suits it. */
  static PaperChoice.@Nullable Choice choose(
      MapStyle style,
      Typesetter typesetter,
      Trackwork work,
      Function<Setting, PageComposer> composers) {
    Lettering previous = style.previous();
    return previous == null || (style.paper() != null && !style.paper().is(previous.frame()))
        ? null
        : new KeptPage(previous, style, typesetter, work, composers).choose();
  }

  private PaperChoice.@Nullable Choice choose() {
    Sheet sheet = new Sheet(previous.frame());
    Extent page = room(sheet);
    Extent track = work.extent().grown(work.lineMeasures().pitch());
    double em = previous.em();
    boolean fits = page.overhang(track) == 0;
    if (held && fits) {
      return furnished(near(sheet, page, em, HELD_SIZE * em, 0), sheet);
    }
    long stations = work.platforms().stream().map(Platform::station).distinct().count();
    if (stations < previous.names().size()
        && Math.max(work.extent().width() / page.width(), work.extent().height() / page.height())
            <= LEAST_FILL) {
      return null;
    }
    Setting same = fits ? names(sheet, page, em, em) : null;
    if (same != null && same.isContent()) {
      return furnished(same, sheet);
    }
    Setting loose = names(sheet, Extent.EVERYTHING, em, KEPT_SIZE * em);
    if (loose == null) {
      return null;
    }
    if (same != null && loose.em() == em) {
      return furnished(same, sheet);
    }
    Sheet eased = fits && loose.em() < em ? sheet : holding(sheet, loose.ink().with(track));
    Setting setting =
        eased.frame().scale() < KEPT_SIZE * sheet.frame().scale()
            ? null
            : names(eased, room(eased), loose.em(), KEPT_SIZE * em);
    return setting == null ? null : furnished(setting, eased);
  }

  private static Extent room(Sheet sheet) {
    return sheet.onMap(sheet.inner(KEPT_MARGIN));
  }

  private @Nullable Setting names(Sheet sheet, Extent within, double em, double least) {
    double floor = anyPaper ? PaperChoice.READABLE / sheet.frame().scale() : 0;
    Setting setting = near(sheet, within, em, Math.max(floor, least), floor);
    return setting.clashing().isEmpty() ? setting : null;
  }

  /** Even a kept name leaves an object that it has grown into, unless that would cost the type. */
  private Setting near(Sheet sheet, Extent within, double em, double least, double floor) {
    KeepClear page = artwork.on(sheet.frame().width(), sheet.frame().height());
    List<Extent> all = page.boxes().stream().map(sheet::onMap).toList();
    List<Extent> untouched = page.untouched().stream().map(sheet::onMap).toList();
    ToDoubleFunction<Extent> mild = tag -> touches(tag, all) ? ON_ARTWORK : 0;
    if (!untouched.isEmpty()) {
      Setting strict =
          typesetter.near(
              em,
              em,
              floor,
              within,
              onA2(sheet),
              tag -> touches(tag, untouched) ? Prices.TOUCHING : mild.applyAsDouble(tag));
      if (strict.clashing().isEmpty()) {
        return strict;
      }
    }
    return typesetter.near(em, least, floor, within, onA2(sheet), mild);
  }

  private static boolean touches(Extent tag, List<Extent> boxes) {
    for (Extent box : boxes) {
      if (box.near(tag, 0)) {
        return true;
      }
    }
    return false;
  }

  private static double onA2(Sheet sheet) {
    return sheet.frame().scale()
        * Paper.USUAL.heightPt()
        / Math.min(sheet.frame().width(), sheet.frame().height());
  }

  private PaperChoice.@Nullable Choice furnished(Setting setting, Sheet sheet) {
    Page page = composers.apply(setting).furnish(sheet, previous.furniture());
    return page == null ? null : new PaperChoice.Choice(setting, page);
  }

  /** The sheet that is nearest to a given one and has this ink within its margins. */
  private static Sheet holding(Sheet sheet, Extent ink) {
    Lettering.Frame frame = sheet.frame();
    Extent inner = sheet.inner(1);
    double scale =
        Math.min(
            frame.scale(), Math.min(inner.width() / ink.width(), inner.height() / ink.height()));
    double x =
        between(
            frame.centreX(),
            inner.left() - scale * ink.left(),
            inner.right() - scale * ink.right());
    double y =
        between(
            frame.centreY(),
            inner.top() - scale * ink.top(),
            inner.bottom() - scale * ink.bottom());
    return new Sheet(new Lettering.Frame(frame.width(), frame.height(), x, y, scale));
  }

  private static double between(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
