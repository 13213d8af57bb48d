package org.ringmap.internal.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.type.Typeface;

/**
 * The one model of how much room a station's name takes, with its second name and its symbols.
 *
 * <p>It needs all the stations of a map, whose names tell where a compound may break. It guarantees
 * at least one block for a station, and remembers them. Safe for use by several threads.
 */
public final class NameBlocks {
  /** What a break in the second name costs, as a share of one in the first. */
  private static final double SECOND_BREAK = 0.5;

  /** The cost of each em by which a second name sticks out beyond the first. */
  private static final double STICKING_OUT = 0.15;

  /** The cost of giving several symbols a row of their own. */
  private static final double SYMBOLS_BELOW = 0.6;

  private record Request(Station station, List<String> rows, boolean bold) {}

  private final Typeface typeface;
  private final Compounds compounds;
  private final Map<Request, List<Block>> known = new ConcurrentHashMap<>();

  public NameBlocks(List<Station> stations, Typeface typeface) {
    this.typeface = typeface;
    compounds = new Compounds(stations.stream().map(Station::name).toList());
  }

  /**
   * The ways to set a station's name.
   *
   * @param rows the name as the user breaks it; empty to have that chosen
   */
  public List<Block> of(Station station, List<String> rows, boolean bold) {
    return known.computeIfAbsent(new Request(station, rows, bold), this::blocks);
  }

  private List<Block> blocks(Request request) {
    String name = shown(request.station().name());
    List<Block> plain =
        request.rows().isEmpty()
            ? RowBreaker.of(name, compounds, typeface, request.bold())
            : List.of(
                RowBreaker.fixed(
                    request.rows().stream().map(NameBlocks::shown).toList(),
                    typeface,
                    request.bold()));
    Signage signage = request.station().signage();

    String second = Typeface.printable(signage.underName());
    List<Block> seconds =
        second.isEmpty() || second.equalsIgnoreCase(name)
            ? List.of()
            : RowBreaker.of(second, compounds, typeface, false);
    List<Block> blocks = new ArrayList<>();
    plain.forEach(block -> blocks.add(over(block.with(signage.symbols()), seconds)));
    if (signage.symbols().size() > 1) {
      plain.forEach(
          block -> blocks.add(over(block, seconds).above(signage.symbols(), SYMBOLS_BELOW)));
    }
    return List.copyOf(blocks);
  }

  /** The second name is broken so as to keep to the width of the first. */
  private static Block over(Block first, List<Block> seconds) {
    return seconds.stream()
        .map(
            second ->
                first.over(
                    second,
                    SECOND_BREAK * second.cost()
                        + STICKING_OUT
                            * Math.max(0, Block.SECOND_SIZE * second.width() - first.width())))
        .min(Comparator.comparingDouble(Block::cost))
        .orElse(first);
  }

  private static String shown(String name) {
    String printable = Typeface.printable(name);
    return printable.isEmpty() ? "?" : printable;
  }
}
