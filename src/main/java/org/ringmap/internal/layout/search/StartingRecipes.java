package org.ringmap.internal.layout.search;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.CentreFinder;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Aims;

/** The recipes that a search starts from. */
final class StartingRecipes {

  /** The price of a corner in a first shape. */
  private static final double STIFFNESS = 2.5;

  private static final double LEAST_STIFFNESS = 0.75;

  /**
   * With so many stations it is half that. In a large network, moves find it easier to take a
   * corner away than to undo the jam that a straight line causes.
   */
  private static final double HALF_STIFF_STATIONS = 230;

  /** An open centre with a station this near, in median links, only makes its line swerve. */
  private static final double BESIDE = 0.8;

  /** A ring goes round downtown if it has a centre this near it, in downtown radii. */
  private static final double DOWNTOWN = 0.35;

  /** Multiples of the usual stiffness and fisheye. */
  record Variation(double stiffness, double fisheye) {

    /** The likeliest to help first. */
    static final List<Variation> USUAL =
        List.of(
            new Variation(2, 1),
            new Variation(0.55, 1),
            new Variation(1.3, 0),
            new Variation(1.3, 2),
            new Variation(3.5, 0.5),
            new Variation(0.8, 2));

    static final List<Variation> EXTREME =
        List.of(new Variation(1, 1), new Variation(0.2, 0), new Variation(6, 3));

    Recipe of(Recipe recipe) {
      return new Recipe(
          recipe.centre(),
          fisheye * recipe.fisheye(),
          ShapeWeights.of(stiffness * recipe.shapeWeights().stiffness()),
          Map.of());
    }
  }

  private final City city;
  private final Aims aims;
  private final CentreFinder candidates;

  StartingRecipes(RecipeDrawer drawer) {
    city = drawer.city();
    aims = drawer.aims();
    candidates = new CentreFinder(city.graph(), city.downtown());
  }

  /** The larger a network, the more its inner city needs enlarging. */
  Recipe about(Centre centre) {
    double stations = city.stations().size();
    double size = stations / HALF_STIFF_STATIONS;
    double fisheye = Math.min(1.6, 0.4 + stations / 250);
    return new Recipe(
        centre,
        fisheye,
        ShapeWeights.of(Math.max(LEAST_STIFFNESS, STIFFNESS / (1 + size * size)) / aims.bearings()),
        Map.of());
  }

  /**
   * A ring line round downtown must be a circle, whatever that costs, so centres outside it are
   * left out.
   */
  List<Recipe> downtown(int count) {
    Set<Centre> centres = new LinkedHashSet<>(candidates.inLoops(city.rings(), 1 + count / 8));
    centres.addAll(candidates.inFaces(count - count / 3));
    centres.addAll(candidates.hubs(Math.max(1, count / 3)));
    long most =
        centres.stream()
            .filter(centre -> city.downtown().remoteness(centre.at()) < DOWNTOWN)
            .mapToLong(this::ringsRound)
            .max()
            .orElse(0);
    return centres.stream().filter(centre -> ringsRound(centre) >= most).map(this::about).toList();
  }

  /** For each open centre that a line has to swerve round, that line's station as the hub. */
  List<Recipe> hubsBeside(List<Recipe> recipes) {
    return recipes.stream()
        .map(Recipe::centre)
        .filter(centre -> !centre.isHub())
        .flatMap(
            open ->
                city.stations().stream()
                    .filter(v -> city.graph().at(v).distance(open.at()) < BESIDE)
                    .min(Comparator.comparingDouble(v -> city.graph().at(v).distance(open.at())))
                    .map(v -> Centre.onVertex(city.graph(), v))
                    .filter(hub -> ringsRound(hub) >= ringsRound(open))
                    .stream())
        .distinct()
        .map(this::about)
        .toList();
  }

  List<Recipe> outOfTown(int count) {
    return candidates.outOfTown(count).stream().map(this::about).toList();
  }

  static List<Recipe> varied(List<Recipe> recipes, List<Variation> variations) {
    return recipes.stream()
        .flatMap(recipe -> variations.stream().map(by -> by.of(recipe)))
        .toList();
  }

  private long ringsRound(Centre centre) {
    return city.rings().around(centre).stream().filter(ring -> ring.prominence() > 0.6).count();
  }
}
