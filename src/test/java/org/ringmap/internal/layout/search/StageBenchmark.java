package org.ringmap.internal.layout.search;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringmap.internal.draw.Cartographer;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.MapStyle;
import org.ringmap.internal.draw.ordering.LineOrdering;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.export.files.LayoutFile;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.render.Pdf;
import org.ringmap.internal.export.render.Png;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.CentreFinder;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.layout.spacing.Spacer;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The time and memory of each stage, on generated towns of the sizes given, or else of 300 and
 * 3,000 stations. See docs/figures.md for the command.
 */
public final class StageBenchmark {
  private static final long SEED = 1;

  /** The towns take turns, and each stage's quickest round counts, since others share the cores. */
  private static final int ROUNDS = 3;

  private record Cost(String stage, double seconds, long heapMb) {}

  private final Findings findings = new Findings();
  private final Consumer<Cost> listener;

  private StageBenchmark(Consumer<Cost> listener) {
    this.listener = listener;
  }

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    List<Integer> sizes =
        args.length == 0 ? List.of(300, 3000) : Stream.of(args).map(Integer::valueOf).toList();
    // A first, small town has the code loaded and compiled.
    new StageBenchmark(cost -> {}).run(townOf(100));
    List<TownNetwork> towns = sizes.stream().map(StageBenchmark::townOf).toList();
    Map<String, Cost[]> least = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS * towns.size(); round++) {
      int town = round % towns.size();
      // A run closes a station of its town, so each gets a new one.
      new StageBenchmark(
              cost -> {
                Cost[] row = least.computeIfAbsent(cost.stage(), stage -> new Cost[towns.size()]);
                row[town] =
                    row[town] == null || cost.seconds() < row[town].seconds() ? cost : row[town];
              })
          .run(townOf(sizes.get(town)));
    }
    print(towns, least);
  }

  /** The area of a town grows with its stations, so all are equally dense. */
  private static TownNetwork townOf(int stations) {
    int length = (int) (1.5 * Math.sqrt(stations));
    for (int lines = 1; ; lines++) {
      TownNetwork town = TownNetwork.generated(SEED, lines, length);
      if (town.network().stations().size() >= stations) {
        return town;
      }
    }
  }

  private void run(TownNetwork town) throws IOException {
    Path file = Files.createTempFile("ringmap-benchmark", ".json");
    try {
      Files.write(file, NetworkFile.toBytes(town.network()));
      Network network =
          measure(
              "Reading a line graph",
              () -> Inputs.read(List.of(file), TestOptions.DEFAULTS, findings, Progress.SILENT));
      oneCandidate(network);
      Proposal found = measure("Layout: the whole search", () -> layOut(network, null));
      Layout layout =
          measure(
              "Ordering the lines",
              () -> LineOrdering.order(found.layout(), null, List.of()).layout());
      Composition page =
          measure(
              "Cartography",
              () ->
                  Cartographer.prove(layout, found.plan(), MapStyle.plain(Theme.classic()))
                      .paint(findings));
      render(page.scene());
      StoredLayout stored = new StoredLayout(layout, network, page.lettering());
      Files.write(file, measure("Writing the layout", () -> LayoutFile.toBytes(stored)));
      nextEdition(measure("Reading the layout", () -> LayoutFile.read(file)), town);
    } finally {
      Files.delete(file);
    }
  }

  /** The search takes many candidates through these stages. */
  private void oneCandidate(Network network) {
    City city = measure("Plane graph", () -> City.of(network, null, findings));
    Centre centre =
        measure("Centre", () -> new CentreFinder(city.graph(), city.downtown()).inFaces(1).get(0));
    RecipeDrawer drawer = RecipeDrawer.of(city, Briefs.fresh(city, LayoutOptions.DEFAULT), null);
    Recipe recipe = new Recipe(centre, 0.7, ShapeWeights.of(1.6), Map.of());
    Shape shape = measure("One candidate: shape and validity", () -> drawer.shape(recipe));
    measure("One candidate: rectangulation and flows", shape::witness);
    Aims aims = drawer.aims();
    Geometry draft =
        measure(
            "One candidate: draft of the spacing",
            () ->
                Spacer.draft(shape, aims, RecipeDrawer.FIRST_STEPS)
                    .orElseGet(() -> Spacer.fromWitness(shape, aims)));
    measure("The winner: finish of the spacing", () -> Spacer.finish(draft, aims, 0, 0));
  }

  private void render(Scene scene) {
    measure("SVG", () -> Svg.write(scene));
    measure("PNG preview", () -> Png.write(scene, Png.previewDpi(scene), findings));
    measure("PDF", () -> Pdf.write(scene, findings));
  }

  /** The same town under new ids, with one station closed. */
  private void nextEdition(StoredLayout last, TownNetwork town) {
    List<String> route = new ArrayList<>(town.route("L0"));
    route.remove(1);
    Network next = town.line("L0", route).network("new-");
    measure("Listing the changes", () -> Changes.between(last.network(), next));
    measure(
        "Layout from the last one",
        () -> layOut(next, new LayoutOptions.Earlier(last.layout(), last.network())));
  }

  private Proposal layOut(Network network, LayoutOptions.Earlier earlier) {
    LayoutOptions options =
        new LayoutOptions(null, null, Effort.NORMAL, LayoutOptions.DEFAULT.geography(), 1, earlier);
    return LayoutSearch.propose(network, options, findings, Progress.SILENT).get(0);
  }

  private <T> T measure(String stage, Supplier<T> work) {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    long start = System.nanoTime();
    T result = work.get();
    listener.accept(
        new Cost(
            stage,
            (System.nanoTime() - start) / 1e9,
            heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20));
    return result;
  }

  private static void print(List<TownNetwork> towns, Map<String, Cost[]> costs) {
    System.out.print("| Stage |");
    for (TownNetwork town : towns) {
      System.out.print(" " + town.network().stations().size() + ": seconds | Peak heap, MB |");
    }
    System.out.println(" Growth |\n|---|" + "--:|".repeat(2 * towns.size() + 1));
    costs.forEach(
        (stage, row) -> {
          System.out.print("| " + stage + " |");
          for (Cost cost : row) {
            System.out.printf(Locale.ROOT, " %.3f | %d |", cost.seconds(), cost.heapMb());
          }
          System.out.printf(
              Locale.ROOT, " %.0f |%n", row[row.length - 1].seconds() / row[0].seconds());
        });
  }
}
