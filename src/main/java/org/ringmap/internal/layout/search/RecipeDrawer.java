package org.ringmap.internal.layout.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.centre.Warp;
import org.ringmap.internal.layout.incremental.Snapping;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.layout.spacing.Spacer;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Layout;

/**
 * Takes a recipe through the stages: cylinder, shape and validity, rectangulation, spacing.
 *
 * @param earlier the layout that is being revised; null for a fresh one
 */
record RecipeDrawer(City city, Aims aims, Score score, @Nullable Layout earlier) {
  static final int FIRST_STEPS = 4;

  static RecipeDrawer of(City city, Aims aims, @Nullable Layout earlier) {
    return new RecipeDrawer(city, aims, new Score(city, aims, earlier == null), earlier);
  }

  Trial scored(Recipe recipe, Geometry geometry) {
    return new Trial(this, recipe, geometry, score.of(geometry));
  }

  Optional<Trial> draft(Recipe recipe) {
    return Spacer.draft(shape(recipe), aims, FIRST_STEPS).map(geometry -> scored(recipe, geometry));
  }

  /** A drawing for any recipe, however poor. */
  Trial force(Recipe recipe) {
    return scored(recipe, Spacer.fromWitness(shape(recipe), aims));
  }

  Shape shape(Recipe recipe) {
    Cylinder cylinder =
        Cylinder.wrap(
            city.graph(),
            recipe.centre(),
            Warp.about(city.graph(), recipe.centre(), recipe.fisheye()),
            city.rings().around(recipe.centre()),
            recipe.splits());
    return Shape.of(cylinder, recipe.shapeWeights());
  }

  /** The shape of a recipe that a move has made of another's. */
  Shape shape(Recipe recipe, Trial parent) {
    Cylinder cylinder = parent.shape().cylinder();
    return Shape.of(
        recipe.wrapsLike(parent.recipe()) ? cylinder : cylinder.splitting(recipe.splits()),
        recipe.shapeWeights());
  }

  /**
   * Draws a shape as its parent is drawn, but for the neighbourhood of their differences.
   *
   * @param saved by how much its corners are cheaper
   */
  Optional<Trial> redraw(Recipe recipe, Shape shape, Trial parent, double saved) {
    return Spacer.redraw(shape, parent.geometry(), aims, saved)
        .map(geometry -> scored(recipe, geometry));
  }

  /** A revised layout differs from the earlier one only where it has moved. */
  Layout layout(Geometry geometry) {
    return earlier == null
        ? LayoutBuilder.of(geometry, anchor(geometry))
        : Snapping.to(earlier, LayoutBuilder.of(geometry, earlier.anchor()));
  }

  /** Lays the drawing over the city at about the city's own size. */
  private Anchor anchor(Geometry geometry) {
    Point centre = geometry.shape().cylinder().centre().at();
    int nodes = city.network().nodes().size();
    double real =
        IntStream.range(0, nodes).mapToDouble(v -> centre.distance(city.graph().at(v))).sum();
    double drawn =
        IntStream.range(0, nodes).mapToDouble(v -> geometry.places().get(v).radius()).sum();
    return new Anchor(
        city.projection().unproject(centre),
        Math.max(100, city.projection().metresPerUnit() * real / drawn));
  }
}
