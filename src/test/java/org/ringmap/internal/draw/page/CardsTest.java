package org.ringmap.internal.draw.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;

class CardsTest {
  private static final Group NOTHING = new Group("", "", List.of());
  private static final Page PAGE =
      new Page(
          new Sheet(new Lettering.Frame(600, 400, 300, 200, 10)),
          NOTHING,
          NOTHING,
          NOTHING,
          List.of(new Extent(20, 20, 200, 50), new Extent(480, 250, 580, 380)),
          List.of(
              new Lettering.Seat("title", 0, 0, 24, ""),
              new Lettering.Seat("legend", 1, 1, 10, "")),
          null);

  @Test
  void aLegendThatIsAllOnLandOrAllAtSeaNeedsNoCard() {
    assertThat(Cards.over(seaFrom(590), NOTHING, PAGE, card -> true, "ffffff", "808080"))
        .isEqualTo(PAGE);
    assertThat(Cards.over(seaFrom(100), NOTHING, PAGE, card -> true, "ffffff", "808080"))
        .isEqualTo(PAGE);
  }

  @Test
  void aLegendAcrossAShoreGetsACardThatCoversNothingOfTheMap() {
    Page page =
        Cards.over(seaFrom(500), NOTHING, PAGE, card -> card.left() > 472, "ffffff", "808080");

    Figure card = (Figure) page.legend().items().get(0);
    assertThat(card.ink().fill()).isEqualTo("ffffff");
    assertThat(card.ink().stroke()).isEqualTo("808080");
    assertThat(card.contour().segments().stream().mapToDouble(side -> side.start().x()).min())
        .hasValue(473);
  }

  @Test
  void anIndexAtSeaGetsACard() {
    Page indexed =
        new Page(
            PAGE.sheet(),
            NOTHING,
            NOTHING,
            NOTHING,
            PAGE.panels().subList(1, 2),
            List.of(new Lettering.Seat("index", 1, 1, 6, "")),
            null);
    assertThat(
            Cards.over(seaFrom(100), NOTHING, indexed, card -> true, "ffffff", "808080")
                .index()
                .items())
        .hasSize(1);
    assertThat(Cards.over(seaFrom(590), NOTHING, indexed, card -> true, "ffffff", "808080"))
        .isEqualTo(indexed);
  }

  private static Group seaFrom(double x) {
    return new Group(
        "water",
        "",
        List.of(new Figure(Contour.rectangle(x, 0, 600 - x, 400), Ink.filled("0000ff"))));
  }
}
