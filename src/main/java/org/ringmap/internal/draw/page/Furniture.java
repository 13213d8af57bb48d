package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.theme.PageStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.RowBreaker;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Graphic;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Item;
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

  /** In ems, the best first. */
  private static final List<Integer> NOTE_WIDTHS = List.of(24, 17, 34, 12);

  private static final double BETWEEN_NOTES = 0.7;

  /** The side of a square logo, in ems of the title. Any other has the same area. */
  private static final double LOGO = 1.9;

  public Furniture {
    title = Typeface.printable(title);
    credit = Typeface.printable(credit);
  }

  List<Piece> pieces() {
    PageStyle page = theme.page();
    List<Piece> pieces = new ArrayList<>();
    if (!title.isEmpty()) {
      pieces.add(
          Piece.of(
              Piece.Kind.TITLE,
              RowBreaker.ofHeading(title, theme.typeface()).stream()
                  .map(block -> panel("heading", block.rows(), true, theme.colors().title()))
                  .toList(),
              page.title()));
    }
    pieces.add(new Piece(Piece.Kind.LEGEND, legend.versions(), page.legend()));
    if (index != null
        && !page.index().place().isSide()
        && page.index().place() != PageStyle.Place.OVERLEAF) {
      pieces.add(Piece.of(Piece.Kind.INDEX, index.panels(), page.index()));
    }
    Graphic logo = theme.additions().logo();
    if (logo != null) {
      pieces.add(Piece.of(Piece.Kind.LOGO, List.of(panel(logo)), page.logo()));
    }
    if (theme.additions().notes().stream().anyMatch(note -> !note.isBlank())) {
      pieces.add(
          Piece.of(Piece.Kind.NOTES, NOTE_WIDTHS.stream().map(this::notes).toList(), page.notes()));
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
                  .toList(),
              PageStyle.Wish.NONE));
    }
    return pieces;
  }

  private static Panel panel(Graphic logo) {
    double scale = LOGO / Math.sqrt(logo.width() * logo.height());
    double width = scale * logo.width();
    double height = scale * logo.height();
    return new Panel(
        "", width, height, (sheet, align) -> List.of(logo.within("logo", 0, 0, width, height)));
  }

  /** Their rows start on the side that they are read from. */
  private Panel notes(int measure) {
    List<Block> paragraphs =
        theme.additions().notes().stream()
            .map(Typeface::printable)
            .filter(note -> !note.isEmpty())
            .map(
                note ->
                    RowBreaker.fixed(
                        Columns.wrap(note, measure, theme.typeface()), theme.typeface(), false))
            .toList();
    double width = Math.max(1, paragraphs.stream().mapToDouble(Block::width).max().orElse(0));
    List<Item> texts = new ArrayList<>();
    double top = 0;
    for (Block paragraph : paragraphs) {
      boolean leftwards = Typeface.rightToLeft(String.join(" ", paragraph.rows()));
      Text.Align align = leftwards ? Text.Align.RIGHT : Text.Align.LEFT;
      Point start = new Point(align.share() * width, top + Block.ASCENT);
      texts.add(new Text("", paragraph.rows(), start, 1, false, align, 0, theme.colors().names()));
      top += paragraph.height() + BETWEEN_NOTES;
    }
    List<Item> notes = List.of(new Group("notes", "Notes", texts));
    return new Panel(measure + " ems", width, top - BETWEEN_NOTES, (sheet, align) -> notes);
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
