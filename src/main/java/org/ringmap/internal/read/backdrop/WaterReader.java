package org.ringmap.internal.read.backdrop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.River;
import org.ringmap.internal.model.backdrop.WaterName;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Spelling;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.raster.Chamfer;

/** Chooses the shores and rivers that matter at a network's scale, and reports the rest. */
final class WaterReader {
  /** Shores, rivers and their names. */
  record Water(List<List<Point>> shores, List<River> rivers, List<WaterName> names) {
    static final Water NONE = new Water(List.of(), List.of(), List.of());
  }

  private final GroundGrid grid;
  private final BackdropSources sources;
  private final @Nullable String language;
  private final Findings findings;
  private final WetCells wet;

  WaterReader(
      Ground ground, BackdropSources sources, @Nullable String language, Findings findings) {
    grid = new GroundGrid(ground);
    this.sources = sources;
    this.language = language;
    this.findings = findings;
    wet = new WetCells(grid);
  }

  Water read(List<GroundFeature> water, List<GroundFeature> land) {
    List<GroundFeature> wanted =
        chosenByName(water.stream().filter(feature -> !feature.isNoWater()).toList());
    boolean byName = !sources.only().isEmpty();
    if (!land.isEmpty() && wet.addAllBut(of(land, Outline.Form.AREA))) {
      findings.dropped(
          "inland-border",
          files(sources.land())
              + ": long straight edges are taken for inland borders, with more land beyond them.");
    }
    checkDry(
        sources.land(),
        "Most stations lie off this land. If the file holds water, give it with --water.");
    List<GroundFeature> lines = of(wanted, Outline.Form.LINE);
    if (lines.stream().anyMatch(GroundFeature::isCoastline)) {
      wet.addSea(lines.stream().filter(GroundFeature::isCoastline).toList());
    }
    wet.addAreas(
        of(wanted, Outline.Form.AREA).stream().filter(area -> !area.isUnderground()).toList(),
        language);
    checkDry(
        sources.water(),
        "Most stations lie in this water. If the file holds land, give it with --land.");
    wet.addLines(
        CentreLines.choose(
            lines.stream().filter(line -> !line.isCoastline()).toList(), byName, grid),
        language);
    OpenWater openWater = new OpenWater(grid);
    openWater.floodIslets(wet.filled);
    BitSet lakes = new BitSet();
    wet.compact.stream().filter(cell -> byName && !wet.name(cell).isEmpty()).forEach(lakes::set);
    BitSet open = openWater.within(wet.filled, lakes);
    List<RiverFinder.Found> rivers = new ArrayList<>();
    for (RiverFinder.Found found : RiverFinder.find(grid, wet, open, byName)) {
      if (!openWater.absorbs(found, open)) {
        rivers.add(found);
      }
    }
    List<WaterName> names =
        new WaterNaming(grid, wet, open, rivers)
            .names(of(wanted, Outline.Form.POINT), language, byName);
    report(water, open, rivers);
    return new Water(
        openWater.shores(open), rivers.stream().map(RiverFinder.Found::river).toList(), names);
  }

  private static List<GroundFeature> of(List<GroundFeature> features, Outline.Form form) {
    return features.stream().filter(feature -> feature.form() == form).toList();
  }

  /** What has no name stays, since it may be a piece of a river that is wanted. */
  private List<GroundFeature> chosenByName(List<GroundFeature> features) {
    Set<String> only = keys("waters", sources.only(), features);
    Set<String> excluded = keys("exclude-waters", sources.excluded(), features);
    if (only.isEmpty() && excluded.isEmpty()) {
      return features;
    }
    return features.stream()
        .filter(
            feature ->
                !isCalled(feature, excluded)
                    && (only.isEmpty() || feature.name(null).isEmpty() || isCalled(feature, only)))
        .toList();
  }

  private static boolean isCalled(GroundFeature feature, Set<String> keys) {
    return feature.names().stream().map(Names::key).anyMatch(keys::contains);
  }

  /** A name that fits none in full stands for those that have it as a word: Seine for La Seine. */
  private Set<String> keys(String key, List<String> typed, List<GroundFeature> features) {
    Set<String> keys = new HashSet<>();
    List<String> known =
        typed.isEmpty()
            ? List.of()
            : features.stream().flatMap(feature -> feature.names().stream()).distinct().toList();
    for (String name : sources.water().isEmpty() ? List.<String>of() : typed) {
      List<String> found =
          known.stream().filter(each -> Names.key(each).equals(Names.key(name))).toList();
      found =
          found.isEmpty() ? known.stream().filter(each -> Names.alike(each, name)).toList() : found;
      if (found.isEmpty()) {
        throw Failure.usage(
            "%s: no water in %s is called '%s'. %s"
                .formatted(
                    key,
                    files(sources.water()),
                    name,
                    known.isEmpty()
                        ? "None there has a name, so leave this out."
                        : "The nearest are "
                            + String.join(", ", Spelling.nearest(name, known, 3))
                            + "."));
      }
      found.forEach(each -> keys.add(Names.key(each)));
    }
    return keys;
  }

  private void checkDry(List<Path> files, String mend) {
    BitSet nodes = grid.nodeCells();
    if (2 * nodes.stream().filter(wet.filled::get).count() > nodes.cardinality()) {
      throw Failure.badInput(files(files) + ": " + mend);
    }
  }

  private void report(List<GroundFeature> water, BitSet open, List<RiverFinder.Found> rivers) {
    BitSet drawn = (BitSet) open.clone();
    rivers.forEach(river -> Arrays.stream(river.cells()).forEach(drawn::set));
    Set<String> shown = wet.namesAlong(drawn.stream());
    List<GroundFeature> shapes =
        water.stream().filter(feature -> feature.form() != Outline.Form.POINT).toList();
    shapes.stream()
        .map(feature -> feature.name(language))
        .filter(name -> !name.isEmpty() && !shown.contains(name))
        .distinct()
        .sorted()
        .forEach(
            name ->
                findings.dropped(
                    "water-not-drawn", name + " is not drawn. --waters chooses by name."));
    float[] away = Chamfer.distances(drawn, GroundGrid.SIDE);
    long nameless =
        shapes.stream()
            .filter(feature -> feature.name(language).isEmpty())
            .filter(
                feature ->
                    feature.outline().stream()
                        .map(grid::toGrid)
                        .mapToInt(GroundGrid::cell)
                        .noneMatch(cell -> cell >= 0 && away[cell] < grid.spacing(cell) / 4))
            .count();
    if (nameless > 0) {
      findings.dropped(
          "water-not-drawn",
          "Pieces without a name that are too small or too far away: " + nameless + ".");
    }
    if (drawn.isEmpty()) {
      findings.warn(
          "no-water-drawn",
          files(Stream.concat(sources.water().stream(), sources.land().stream()).toList())
              + ": no water is large enough to show at this scale. --waters chooses by name.");
    }
  }

  static String files(List<Path> files) {
    return files.stream()
        .map(file -> String.valueOf(file.getFileName()))
        .collect(Collectors.joining(", "));
  }
}
