package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringmap.internal.draw.names.Pose;
import org.ringmap.internal.draw.names.Spot;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;

/**
 * Paints the parts of one name's block: the name, the second name and the symbols.
 *
 * @param key of its station, for ids
 * @param lines those that stop there
 */
record NamePainter(Spot spot, String key, List<Livery> lines, Theme theme) {
  /** From the baseline up to the middle of a symbol, in ems: about half a capital. */
  private static final double SYMBOL_RISE = 0.32;

  /** Symbols stay upright by a slanted name, and so must be smaller to keep to its row. */
  private static final double BY_SLANT = 0.88;

  /** The name alone, or in a group with what stands by it, so that all are moved as one. */
  Item block(String title, boolean served) {
    List<Item> parts = new ArrayList<>(List.of(name(served)));
    secondName().ifPresent(parts::add);
    if (theme.halo() > 0) {
      List<Item> halos = new ArrayList<>();
      parts.forEach(
          text -> halos.add(((Text) text).halo(theme.halo(), theme.colors().background())));
      parts.add(0, new Group("halo-" + key, "Halo", halos));
    }
    symbols(title).ifPresent(parts::add);
    return parts.size() == 1 ? parts.get(0) : new Group("name-" + key, title, parts);
  }

  /** The name of a station that is not served is paler. */
  private Text name(boolean served) {
    Theme.Colors colors = theme.colors();
    return text(
        "label-" + key, spot.tag().marker().prominent(), served ? colors.names() : colors.notes());
  }

  Text text(String id, boolean bold, String color) {
    Pose pose = spot.pose();
    // A centred row is centred together with its symbols.
    double indent = pose.align() == Text.Align.CENTRE ? -pose.block().symbolsWidth() / 2 : 0;
    return new Text(
        id,
        pose.block().rows(),
        spot.baseline(),
        spot.em(),
        bold,
        pose.align(),
        pose.slant(),
        color,
        indent,
        0);
  }

  private Optional<Item> secondName() {
    Pose pose = spot.pose();
    Block block = pose.block();
    if (block.secondRows().isEmpty()) {
      return Optional.empty();
    }
    Point baseline = at(0, block.top(block.rows().size()) + Block.SECOND_SIZE * Block.ASCENT);
    return Optional.of(
        new Text(
            "second-" + key,
            block.secondRows(),
            baseline,
            Block.SECOND_SIZE * spot.em(),
            false,
            pose.align(),
            pose.slant(),
            theme.furniture().secondNames()));
  }

  /** They stand at the end of the last row that is away from the marker, or below. */
  private Optional<Item> symbols(String title) {
    Pose pose = spot.pose();
    Block block = pose.block();
    if (block.symbols().isEmpty()) {
      return Optional.empty();
    }
    int row = (block.symbolsBelow() ? block.widths().size() : block.rows().size()) - 1;
    double middle =
        block.top(row) + (block.symbolsBelow() ? Block.SYMBOL / 2 : Block.ASCENT - SYMBOL_RISE);
    double width = block.widths().get(row);
    double all =
        block.symbols().stream()
                .mapToDouble(each -> Block.widthOf(each) + Block.BETWEEN_SYMBOLS)
                .sum()
            - Block.BETWEEN_SYMBOLS;
    double x = pose.align() == Text.Align.RIGHT ? -width : (1 - pose.align().share()) * width - all;
    double side = Block.SYMBOL * spot.em() * (pose.slant() == 0 ? 1 : BY_SLANT);
    List<Item> items = new ArrayList<>();
    for (Symbol symbol : block.symbols()) {
      Point centre = at(x + Block.widthOf(symbol) / 2, middle);
      items.add(
          symbol.isCode()
              ? Pictograms.code(
                  symbol, centre, Block.SYMBOL * spot.em(), pose.slant(), color(symbol), theme)
              : Pictograms.of(symbol, centre, side, theme));
      x += Block.widthOf(symbol) + Block.BETWEEN_SYMBOLS;
    }
    return Optional.of(new Group("symbols-" + key, title, items));
  }

  /** That of the line whose label a code starts with, or of the only line. */
  private String color(Symbol code) {
    return lines.stream()
        .filter(
            line ->
                lines.size() == 1
                    || (!line.badge().isEmpty() && code.code().startsWith(line.badge())))
        .max(Comparator.comparingInt(line -> line.badge().length()))
        .map(line -> line.style().color())
        .orElse(theme.furniture().symbols());
  }

  /** The point this many ems along and down from the block's origin. */
  private Point at(double along, double down) {
    Point axis = spot.pose().axis();
    return spot.origin().plus(axis, along * spot.em()).plus(axis.right(), down * spot.em());
  }
}
