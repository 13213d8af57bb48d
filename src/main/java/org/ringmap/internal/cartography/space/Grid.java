package org.ringmap.internal.cartography.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds things by where they lie. Unlike JTS's trees it takes additions and removals at any time,
 * and answers small queries without allocating. Not safe for use by several threads.
 */
public final class Grid<T> {
  private static final double SMALLEST_CELL = 1;
  private static final int MOST_CELLS_ACROSS = 300;

  private static final class Entry<T> {
    final T thing;
    final Extent extent;
    int lastQuery;

    Entry(T thing, Extent extent) {
      this.thing = thing;
      this.extent = extent;
    }
  }

  private final Extent area;
  private final double cell;
  private final int columns;
  private final int rows;
  private final List<List<Entry<T>>> cells = new ArrayList<>();
  private int query;

  /** Things outside the area are found too, only more slowly. */
  public Grid(Extent area) {
    this.area = area;
    cell = Math.max(SMALLEST_CELL, Math.max(area.width(), area.height()) / MOST_CELLS_ACROSS);
    columns = (int) (area.width() / cell) + 1;
    rows = (int) (area.height() / cell) + 1;
    for (int i = 0; i < columns * rows; i++) {
      cells.add(new ArrayList<>());
    }
  }

  public void add(T thing, Extent extent) {
    Entry<T> entry = new Entry<>(thing, extent);
    forCells(extent, entries -> entries.add(entry));
  }

  /** The extent must be the one that it was added with. */
  public void remove(T thing, Extent extent) {
    forCells(extent, entries -> entries.removeIf(entry -> entry.thing.equals(thing)));
  }

  /** The first thing whose extent is within this distance and that passes the test, if any. */
  public @Nullable T find(Extent extent, double distance, Predicate<T> test) {
    query++;
    int firstColumn = column(extent.left() - distance);
    int lastColumn = column(extent.right() + distance);
    int lastRow = row(extent.bottom() + distance);
    for (int row = row(extent.top() - distance); row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        List<Entry<T>> entries = cells.get(row * columns + column);
        for (int i = 0; i < entries.size(); i++) {
          Entry<T> entry = entries.get(i);
          if (entry.lastQuery != query) {
            entry.lastQuery = query;
            if (entry.extent.near(extent, distance) && test.test(entry.thing)) {
              return entry.thing;
            }
          }
        }
      }
    }
    return null;
  }

  /** All things whose extent is within this distance, each once. */
  public List<T> near(Extent extent, double distance) {
    List<T> found = new ArrayList<>();
    find(extent, distance, thing -> !found.add(thing));
    return found;
  }

  public List<T> all() {
    return near(Extent.EVERYTHING, 0);
  }

  private void forCells(Extent extent, Consumer<List<Entry<T>>> action) {
    for (int row = row(extent.top()); row <= row(extent.bottom()); row++) {
      for (int column = column(extent.left()); column <= column(extent.right()); column++) {
        action.accept(cells.get(row * columns + column));
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - area.left()) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - area.top()) / cell)));
  }
}
