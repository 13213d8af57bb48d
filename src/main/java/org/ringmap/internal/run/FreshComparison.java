package org.ringmap.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.layout.incremental.LayoutFigures;
import org.ringmap.internal.layout.incremental.MapSeries;
import org.ringmap.internal.layout.search.Quality;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.support.diagnostics.Findings;

/** Tells when following its earlier maps has cost a map its looks. */
final class FreshComparison {
  /**
   * A fresh map takes seconds, so it is drawn only for one this much worse than the job's first.
   */
  private static final double SUSPECT = 1.1;

  /** A map is clearly worse with this many times the corners or crossings, and a few more. */
  private static final double CLEARLY_WORSE = 1.2;

  private static final int FEW_CORNERS = 4;
  private static final int FEW_CROSSINGS = 2;
  private static final double FEW_DEGREES = 4;

  /** Or if a fresh one has type this many times as large. */
  private static final double CLEARLY_LARGER_TYPE = 1.25;

  private static final String MEND = " --fresh lays the map out anew.";

  private FreshComparison() {}

  /**
   * Warns of what was lost, and gives a few words on each for the summary.
   *
   * @param start the layout that the map followed, with the memory of all before it
   * @param fresh draws the same network with no regard to them, unless its options do not allow
   *     that
   */
  static List<String> check(
      Pipeline.Sheet sheet,
      StoredLayout start,
      Supplier<Optional<Pipeline.Sheet>> fresh,
      Findings findings) {
    Layout layout = sheet.stored().layout();
    LayoutMemory memory = start.past().memory();
    List<Layout> earlier = MapSeries.layouts(memory, sheet.stored().network());
    Set<String> lost = new TreeSet<>();
    earlier.forEach(each -> lost.addAll(LayoutFigures.circles(each)));
    // A ring line that is cut by a closure has lost nothing: it is a circle again when it reopens.
    lost.retainAll(LayoutFigures.loops(layout));
    lost.removeAll(LayoutFigures.circles(layout));
    List<String> summary = new ArrayList<>();
    for (Line line : layout.lines()) {
      if (lost.contains(line.id())) {
        String name = line.labelOrId();
        findings.warn("circle-lost", "Changes have cost line " + name + " its circle." + MEND);
        summary.add("line " + name + " is no longer a circle");
      }
    }
    if (!earlier.isEmpty() && isSuspect(sheet, earlier.get(0), memory.maps().get(0).lettering())) {
      List<String> faults = fresh.get().map(other -> faults(sheet, other)).orElse(List.of());
      if (!faults.isEmpty()) {
        findings.warn(
            "worse-than-fresh",
            "Changes have left the map worse than a fresh one: it has "
                + String.join(", and ", faults)
                + "."
                + MEND);
        summary.add("clearly worse than a fresh map");
      }
    }
    return summary;
  }

  private static boolean isSuspect(
      Pipeline.Sheet sheet, Layout first, @Nullable Lettering firstLettering) {
    Quality quality = sheet.proposal().quality();
    return quality.corners() > SUSPECT * LayoutFigures.corners(first)
        || quality.crossings() > SUSPECT * LayoutFigures.crossings(first) + 1
        || (firstLettering != null
            && SUSPECT * sheet.stored().lettering().typeOverSheet()
                < firstLettering.typeOverSheet());
  }

  private static List<String> faults(Pipeline.Sheet sheet, Pipeline.Sheet fresh) {
    Quality own = sheet.proposal().quality();
    Quality other = fresh.proposal().quality();
    double ownPt = sheet.composition().figures().namePtOnA2();
    double otherPt = fresh.composition().figures().namePtOnA2();
    List<String> faults = new ArrayList<>();
    if (own.corners() > CLEARLY_WORSE * other.corners() + FEW_CORNERS) {
      faults.add(own.corners() + " corners against " + other.corners());
    }
    if (own.crossings() > CLEARLY_WORSE * other.crossings() + FEW_CROSSINGS) {
      faults.add(own.crossings() + " crossings against " + other.crossings());
    }
    if (own.circles() < other.circles()) {
      faults.add(own.circles() + " circles against " + other.circles());
    }
    if (own.bearing() > other.bearing() + FEW_DEGREES) {
      faults.add("a bearing error of " + own.bearing() + "° against " + other.bearing() + "°");
    }
    if (CLEARLY_LARGER_TYPE * ownPt < otherPt) {
      faults.add(String.format(Locale.ROOT, "names of %.1f pt on A2 against %.1f", ownPt, otherPt));
    }
    return faults;
  }
}
