package org.ringmap.internal.labels.placer;

import java.util.Arrays;

/** Finds numbered things by their upright boxes. It allocates nothing once it has grown. */
public final class BoxIndex {
  /** The side of a cell, in layout units. */
  private static final double CELL = 2.5;

  private final int side;
  private final int[] heads;
  private final int[] seen;
  private int[] next = new int[1024];
  private int[] things = new int[1024];
  private int entries;
  private int queries;

  /** The things that the last query found. */
  public final int[] found;

  /** The plane is folded onto the cells, so it may be any size. */
  public BoxIndex(int capacity) {
    side = Math.max(16, 2 * Integer.highestOneBit((int) Math.sqrt(capacity / 2.0)));
    heads = new int[side * side];
    seen = new int[capacity];
    found = new int[capacity];
  }

  void clear() {
    Arrays.fill(heads, 0);
    entries = 0;
  }

  void add(int thing, double x, double y, double halfWidth, double halfHeight) {
    int left = cell(x - halfWidth);
    int top = cell(y - halfHeight);
    int right = last(left, x + halfWidth);
    int bottom = last(top, y + halfHeight);
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        if (++entries == next.length) {
          next = Arrays.copyOf(next, 2 * entries);
          things = Arrays.copyOf(things, 2 * entries);
        }
        int slot = (row & (side - 1)) * side + (column & (side - 1));
        things[entries] = thing;
        next[entries] = heads[slot];
        heads[slot] = entries;
      }
    }
  }

  /** Takes out a thing, given the box that it was added with. */
  void remove(int thing, double x, double y, double halfWidth, double halfHeight) {
    int left = cell(x - halfWidth);
    int top = cell(y - halfHeight);
    for (int row = top, bottom = last(top, y + halfHeight); row <= bottom; row++) {
      for (int column = left, right = last(left, x + halfWidth); column <= right; column++) {
        int slot = (row & (side - 1)) * side + (column & (side - 1));
        // Entry 0 is no entry, so it can stand before the first for a while.
        next[0] = heads[slot];
        for (int before = 0; next[before] != 0; before = next[before]) {
          if (things[next[before]] == thing) {
            next[before] = next[next[before]];
            break;
          }
        }
        heads[slot] = next[0];
      }
    }
  }

  /** Lists in {@link #found} all that meets a box, and some more, and tells how many they are. */
  public int find(double x, double y, double halfWidth, double halfHeight) {
    int query = ++queries;
    // Local copies spare the quick compiler a load in each round.
    int[] things = this.things;
    int[] next = this.next;
    int[] seen = this.seen;
    int count = 0;
    int left = cell(x - halfWidth);
    int top = cell(y - halfHeight);
    int right = last(left, x + halfWidth);
    int bottom = last(top, y + halfHeight);
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        int slot = (row & (side - 1)) * side + (column & (side - 1));
        for (int entry = heads[slot]; entry != 0; entry = next[entry]) {
          int thing = things[entry];
          if (seen[thing] != query) {
            seen[thing] = query;
            found[count++] = thing;
          }
        }
      }
    }
    return count;
  }

  private int last(int first, double coordinate) {
    int last = cell(coordinate);
    return last - first < side ? last : first + side - 1;
  }

  private static int cell(double coordinate) {
    return (int) (coordinate * (1 / CELL) + 1_000_000);
  }
}
