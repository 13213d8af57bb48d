package org.ringmap.internal.support.osm;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Ids in a sorted array, for a test of each of the millions of elements in a file. */
final class IdSet {
  private final long[] ids;

  /** Where the last search ended. Files are as a rule sorted, so most searches end there again. */
  private int cursor;

  /** They may repeat. */
  IdSet(LongStream all) {
    ids = all.toArray();
    Arrays.sort(ids);
  }

  int size() {
    return ids.length;
  }

  boolean contains(long id) {
    return indexOf(id) >= 0;
  }

  /** The first place of an id, or -1. */
  int indexOf(long id) {
    if ((cursor > 0 && ids[cursor - 1] >= id) || (cursor < ids.length && ids[cursor] < id)) {
      cursor = 0;
      for (int end = ids.length; cursor < end; ) {
        int middle = (cursor + end) >>> 1;
        if (ids[middle] < id) {
          cursor = middle + 1;
        } else {
          end = middle;
        }
      }
    }
    return cursor < ids.length && ids[cursor] == id ? cursor : -1;
  }
}
