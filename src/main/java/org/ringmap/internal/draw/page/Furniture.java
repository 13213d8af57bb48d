package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.RowBreaker;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/**
 * All that stands round the map, in the arrangements that it may take.
 *
 * @param title may be empty, and so may the credit
 */
public record Furniture(
    String title, String credit, Legend legend, @Nullable StationIndex index, Theme theme) {
  private static final int MOST_CREDIT_ROWS = 8;

  public Furniture {
    title = Typeface.printable(title);
    credit = Typeface.printable(credit);
  }

  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    if (!title.isEmpty()) {
      pieces.add(
          Piece.of(
              Piece.Kind.TITLE,
              RowBreaker.ofHeading(title, theme.typeface()).stream()
                  .map(block -> panel("heading", block.rows(), true, theme.colors().title()))
                  .toList()));
    }
    pieces.add(new Piece(Piece.Kind.LEGEND, legend.versions()));
    if (index != null) {
      pieces.add(Piece.of(Piece.Kind.INDEX, index.panels()));
    }
    if (!credit.isEmpty()) {
      double whole = theme.typeface().width(credit, false);
      pieces.add(
          Piece.of(
              Piece.Kind.CREDIT,
              IntStream.rangeClosed(1, MOST_CREDIT_ROWS)
                  .mapToObj(rows -> Columns.wrap(credit, 1.15 * whole / rows, theme.typeface()))
                  .distinct()
                  .map(rows -> panel("credit", rows, false, theme.colors().notes()))
                  .toList()));
    }
    return pieces;
  }

  private Panel panel(String id, List<String> rows, boolean bold, String color) {
    Block block = RowBreaker.fixed(rows, theme.typeface(), bold);
    double width = Math.max(1, block.width());
    return new Panel(
        rows.size() + " rows",
        width,
        block.height(),
        (sheet, align) ->
            List.of(
                new Text(
                    id,
                    rows,
                    new Point(align.share() * width, Block.ASCENT),
                    1,
                    bold,
                    align,
                    0,
                    color)));
  }
}
