package org.ringmap.internal.labels.placer;

import java.util.Arrays;

/** The track and the markers among which labels stand. The spacing fills it anew at every step. */
public final class Surroundings {
  public final MarkerSite[] sites;
  private TrackBox[] pieces = {};
  private int count;
  private BoxIndex index = new BoxIndex(0);

  public Surroundings(int siteCount) {
    sites = new MarkerSite[siteCount];
    Arrays.setAll(sites, site -> new MarkerSite());
  }

  /** Makes room for so many pieces, which must then be shaped and {@link #enter}ed. */
  public void clear(int pieceCount) {
    count = pieceCount;
    if (count > pieces.length) {
      int had = pieces.length;
      pieces = Arrays.copyOf(pieces, count + count / 4);
      for (int p = had; p < pieces.length; p++) {
        pieces[p] = new TrackBox();
      }
      index = new BoxIndex(pieces.length);
    }
    index.clear();
  }

  public void enter(int piece) {
    TrackBox own = pieces[piece];
    index.add(piece, own.x, own.y, own.boxX, own.boxY);
  }

  public int pieceCount() {
    return count;
  }

  public TrackBox piece(int piece) {
    return pieces[piece];
  }

  /** Finds the pieces by place. */
  public BoxIndex index() {
    return index;
  }
}
