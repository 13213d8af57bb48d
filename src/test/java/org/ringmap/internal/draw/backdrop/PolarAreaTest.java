package org.ringmap.internal.draw.backdrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.scene.Segment;

class PolarAreaTest {
  @Test
  void anAreaHoldsJustItsCellsAndSurvivesItsOutlines() {
    Random random = new Random(1);
    double[] radii = {0, 1, 2.5, 3, 6};
    double[] angles = {0, 0.5, 2, 3, 5.5};
    for (int round = 0; round < 40; round++) {
      BitSet cells = BitSet.valueOf(new long[] {random.nextLong()});
      PolarArea area = PolarArea.ofCells(radii, angles, cells::get);
      PolarArea again = PolarArea.of(area.outlines());
      for (int cell = 0; cell < 20; cell++) {
        Polar at =
            new Polar(
                radii[cell / 5] + 0.2,
                angles[cell % 5] + 0.2 + 2 * Math.PI * random.nextInt(-1, 2));
        assertThat(List.of(area.contains(at), again.contains(at))).containsOnly(cells.get(cell));
      }
    }
  }

  @Test
  void aDiscThatIsCutByTheSheetKeepsTheAreaOfItsPart() {
    List<Segment> circle = PolarPaths.legs(List.of(new Polar(2, 0), new Polar(2, 2 * Math.PI)));
    List<Segment> quarter = SheetClip.of(circle, new Extent(0, 0, 9, 9));
    assertThat(Polylines.area(PolarPaths.sampled(quarter))).isCloseTo(Math.PI, within(0.02));
    List<Segment> whole = SheetClip.of(circle, new Extent(-1, -1, 1, 1));
    assertThat(Polylines.area(PolarPaths.sampled(whole))).isCloseTo(4, within(1e-6));
  }
}
