package org.ringmap.internal.draw;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Typesetter;
import org.ringmap.internal.draw.page.Page;
import org.ringmap.internal.draw.page.PageComposer;
import org.ringmap.internal.labels.placer.Prices;

/** Chooses the sheet, the way it lies, and the map's scale on it. */
final class PaperChoice {
  /** Automatic paper holds every name at this many points or more. */
  static final double READABLE = Prices.READABLE;

  /** Smaller names than this are a warning. */
  static final double LEGIBLE = 5;

  /** On a small network the names stay under this share of the sheet's shorter side. */
  private static final double LARGEST_TYPE = 1 / 36.0;

  /** A sheet stands upright only if the map is this much larger so. */
  private static final double UPRIGHT = 1.002;

  /** Names on a page. */
  record Choice(Setting setting, Page page) {
    double smallestName() {
      return setting.smallest() * page.sheet().frame().scale();
    }
  }

  private final Typesetter typesetter;
  private final Function<Setting, PageComposer> composers;

  private PaperChoice(Typesetter typesetter, Function<Setting, PageComposer> composers) {
    this.typesetter = typesetter;
    this.composers = composers;
  }

  /** On the paper that was asked for, or else on the smallest where every name can be read. */
  static Choice choose(
      @Nullable Paper paper, Typesetter typesetter, Function<Setting, PageComposer> composers) {
    PaperChoice choice = new PaperChoice(typesetter, composers);
    Setting setting = typesetter.best((paper == null ? Paper.USUAL : paper).innerAspect());
    return paper == null
        ? choice.smallest(setting)
        : choice.raised(paper, on(paper, setting, composers.apply(setting)), LEGIBLE);
  }

  private Choice smallest(Setting setting) {
    PageComposer composer = composers.apply(setting);
    for (Paper paper : Paper.ISO) {
      if (paper.orientations().stream()
          .anyMatch(
              way ->
                  composer.bareScale(way.widthPt(), way.heightPt()) * setting.em() >= READABLE)) {
        Choice choice = raised(paper, on(paper, setting, composer), READABLE);
        if (choice.smallestName() >= READABLE) {
          return choice;
        }
      }
    }
    return on(Paper.ISO.get(Paper.ISO.size() - 1), setting, composer);
  }

  /**
   * Where only the few names in smaller type are under this many points, finds those other places.
   * The rest keep their size.
   */
  private Choice raised(Paper paper, Choice choice, double points) {
    double size = choice.setting().em() * choice.page().sheet().frame().scale();
    if (choice.smallestName() >= points || size < points) {
      return choice;
    }
    Setting even = typesetter.withoutSmaller(choice.setting(), 1.01 * points / size);
    return even.clashing().isEmpty() ? on(paper, even, composers.apply(even)) : choice;
  }

  private static Choice on(Paper paper, Setting setting, PageComposer composer) {
    double largest = LARGEST_TYPE * Math.min(paper.widthPt(), paper.heightPt()) / setting.em();
    List<Paper> ways = paper.orientations();
    Page page = composer.furnish(ways.get(0).widthPt(), ways.get(0).heightPt(), largest);
    for (Paper way : ways.subList(1, ways.size())) {
      double toBeat = UPRIGHT * page.sheet().frame().scale();
      if (Math.min(largest, composer.bareScale(way.widthPt(), way.heightPt())) > toBeat) {
        Page turned = composer.furnish(way.widthPt(), way.heightPt(), largest);
        page = turned.sheet().frame().scale() > toBeat ? turned : page;
      }
    }
    return new Choice(setting, page);
  }
}
