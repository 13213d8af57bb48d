package org.ringmap.internal.labels.placer;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures what a box presses on: track, markers, labels and the sheet's edge. First {@link
 * #gather} what is near, and then ask about any number of boxes there.
 */
final class Crowding {
  /** Lanes and markers come to lie a little otherwise than the spacing has them. In ems. */
  private static final double LEEWAY = 0.04;

  /** What another station's marker keeps beyond its share, in ems; in a draft, and in print. */
  private static final double OFF_STRANGER = 0.25;

  private static final double OFF_STRANGER_IN_PRINT = 0.12;

  /** No step widens the gap to a label's own track, so an overlap there counts so many times. */
  private static final double UNMENDABLE = 6;

  /** A leader that crosses at a flatter angle than this sine runs along the line. */
  private static final double FLATTEST_CROSSING = 0.45;

  final Surroundings around;
  final NameBox[] boxes;
  final @Nullable Seat[] seats;
  Cushion cushion = Cushion.SOFT;
  double em;

  /** The cost of a box at the edge of the sheet. */
  ToDoubleFunction<Rect> edge = box -> 0;

  private final MarkerSite[] sites;

  /** Labels by their numbers, and after them the sites. */
  final BoxIndex index;

  private final Gap gap = new Gap();
  private final Gap ofRow = new Gap();
  private final Gap nearest = new Gap();
  private final Rect part = new Rect();
  private final Rect otherPart = new Rect();

  /** Whether the gap that was last measured has a cushion. */
  private boolean cushioned;

  // What was last gathered. The pieces are in order, so those of a leg follow one another.
  private int[] pieces = new int[64];
  private int pieceCount;
  private int[] things = new int[64];
  private int thingCount;

  // Those of the pieces that will not give way to the labels of one site.
  private int[] fixed = new int[16];
  private int fixedCount;
  private int fixedFor;

  Crowding(Surroundings around, @Nullable Seat[] seats) {
    this.around = around;
    this.seats = seats;
    sites = around.sites;
    boxes = new NameBox[seats.length];
    Arrays.setAll(boxes, label -> new NameBox());
    index = new BoxIndex(boxes.length + sites.length);
  }

  /** Forgets where the labels are, and notes where the markers are now. */
  void clear() {
    index.clear();
    for (int s = 0; s < sites.length; s++) {
      if (sites[s].solid) {
        index.add(boxes.length + s, sites[s].x, sites[s].y, sites[s].boxX, sites[s].boxY);
      }
    }
  }

  void enter(NameBox box) {
    double leader = box.led ? box.distance : 0;
    index.add(box.label, box.x, box.y, box.boxX + leader, box.boxY + leader);
  }

  void remove(NameBox box) {
    double leader = box.led ? box.distance : 0;
    index.remove(box.label, box.x, box.y, box.boxX + leader, box.boxY + leader);
  }

  /** Notes what lies in an upright box. */
  void gather(double x, double y, double across, double down) {
    int found = around.index().find(x, y, across, down);
    int[] near = around.index().found;
    pieces = pieces.length < found ? new int[2 * found] : pieces;
    pieceCount = 0;
    fixedFor = MarkerSite.NONE;
    for (int i = 0; i < found; i++) {
      TrackBox piece = around.piece(near[i]);
      if (Math.abs(piece.x - x) < across + piece.boxX
          && Math.abs(piece.y - y) < down + piece.boxY
          && !piece.unseen) {
        int place = pieceCount++;
        for (; place > 0 && pieces[place - 1] > near[i]; place--) {
          pieces[place] = pieces[place - 1];
        }
        pieces[place] = near[i];
      }
    }
    thingCount = index.find(x, y, across, down);
    things = things.length < thingCount ? new int[2 * thingCount] : things;
    System.arraycopy(index.found, 0, things, 0, thingCount);
  }

  void gather(NameBox box, double margin) {
    double near = margin + em + (box.led ? box.distance : 0);
    gather(box.x, box.y, box.boxX + near, box.boxY + near);
  }

  /**
   * The deepest overlap of a box with what will not give way: in a draft the track through its own
   * station, and in print all track and markers.
   */
  Gap toFixed(NameBox box) {
    MarkerSite own = sites[box.site];
    nearest.width = 0;
    if (fixedFor != box.site) {
      fixedFor = box.site;
      fixedCount = 0;
      fixed = fixed.length < pieceCount ? new int[2 * pieceCount] : fixed;
      for (int i = 0; i < pieceCount; i++) {
        if (cushion.printed() || own.owns(around.piece(pieces[i]))) {
          fixed[fixedCount++] = pieces[i];
        }
      }
    }
    for (int i = 0; i < fixedCount; i++) {
      if (toPiece(box, around.piece(fixed[i]), 0) < nearest.width) {
        nearest.set(gap);
      }
    }
    for (int i = 0; i < thingCount && cushion.printed(); i++) {
      int site = things[i] - boxes.length;
      if (site >= 0 && toMarker(box, site, 0) < nearest.width) {
        nearest.set(gap);
      }
    }
    return nearest;
  }

  /**
   * How many tracks lie between a box and its marker. Many more for a marker, for a river, or along
   * one.
   */
  int crossings(NameBox box) {
    Rect way = box.leader(otherPart);
    int crossings = 0;
    for (int i = 0; i < pieceCount; i++) {
      TrackBox piece = around.piece(pieces[i]);
      double cross = way.ux * piece.uy - way.uy * piece.ux;
      double dx = piece.x - way.x;
      double dy = piece.y - way.y;
      if (Math.abs(dx * piece.uy - dy * piece.ux) < way.halfLength * Math.abs(cross)
          && Math.abs(dx * way.uy - dy * way.ux) < piece.halfLength * Math.abs(cross)) {
        crossings += piece.water || Math.abs(cross) < FLATTEST_CROSSING ? 6 : 1;
      }
    }
    for (int i = 0; i < thingCount; i++) {
      MarkerSite other = things[i] < boxes.length ? null : sites[things[i] - boxes.length];
      if (other != null && other.name != sites[box.site].name && !way.isFar(other, em)) {
        gap.toMarker(way, sites[box.site], other);
        crossings += gap.width < Clearances.ENDS_APART * em ? 20 : 0;
      }
    }
    return crossings;
  }

  /** What a box costs among the things gathered. Above the limit it is understated. */
  double cost(NameBox box, boolean withLabels, double limit) {
    double cost = edge.applyAsDouble(box);
    return cost + press(box, withLabels, cushion.width(), limit - cost, null);
  }

  /** Sums up the cost of a box's gaps, and tells of those that are within some width. */
  double press(
      NameBox box, boolean withLabels, double within, double limit, @Nullable Contacts contacts) {
    MarkerSite own = sites[box.site];
    double cost = 0;
    for (int i = 0; i < pieceCount && cost < limit; ) {
      int leg = around.piece(pieces[i]).leg;
      int closest = -1;
      nearest.width = within;
      for (; i < pieceCount && around.piece(pieces[i]).leg == leg; i++) {
        if (toPiece(box, around.piece(pieces[i]), within) < nearest.width) {
          nearest.set(gap);
          closest = pieces[i];
        }
      }
      if (closest >= 0) {
        cushioned = !cushion.printed() && !own.owns(around.piece(closest));
        boolean stays = !cushioned && !cushion.printed() && contacts == null;
        nearest.width += cushioned || cushion.printed() ? 0 : LEEWAY * em;
        cost += stays ? cushion.cost(UNMENDABLE * nearest.width, false) : price(nearest);
        if (contacts != null) {
          contacts.track(box, closest, nearest, cushioned);
        }
      }
    }
    for (int i = 0; i < thingCount && cost < limit; i++) {
      int thing = things[i];
      boolean label = thing < boxes.length;
      if (label && (!withLabels || thing == box.label || seats[thing] == null)) {
        continue;
      }
      int site = label ? boxes[thing].site : thing - boxes.length;
      if ((label ? toLabel(box, boxes[thing], within) : toMarker(box, site, within)) < within) {
        cost += price(gap);
        if (contacts != null) {
          contacts.station(box, site, label ? thing : MarkerSite.NONE, gap, cushioned);
        }
      }
    }
    return cost;
  }

  /** The cost of two labels to each other. */
  double between(NameBox box, NameBox other) {
    return toLabel(box, other, cushion.width()) < cushion.width() ? price(gap) : 0;
  }

  private double price(Gap of) {
    if (!cushion.printed() || of.width >= 0) {
      return cushion.cost(of.width, cushioned);
    }
    double depth = of.depth();
    return cushion.cost(-depth, cushioned) + (depth > Clearances.GIVE * em ? Prices.TOUCHING : 0);
  }

  private double leeway() {
    return cushion.printed() ? 0 : LEEWAY * em;
  }

  /** Only in print is it worth the work to tuck things in beside a short row. */
  private boolean goesByRows(NameBox box) {
    return cushion.printed() && box.rows() > 1;
  }

  private double toPiece(NameBox box, TrackBox piece, double within) {
    double clearance = Clearances.OFF_LINE * box.em + leeway();
    if (box.isFar(piece, within + clearance)) {
      return within;
    }
    gap.toPiece(box, sites[box.site], piece);
    if (gap.width < clearance && goesByRows(box)) {
      gap.width = Double.POSITIVE_INFINITY;
      for (int row = 0; row < box.rows(); row++) {
        ofRow.toPiece(box.row(row, part), sites[box.site], piece);
        keepNarrower();
      }
    }
    gap.width -= clearance;
    return gap.width;
  }

  private double toMarker(NameBox box, int site, double within) {
    MarkerSite marker = sites[site];
    MarkerSite own = sites[box.site];
    boolean stranger = marker.name != own.name && marker.name != MarkerSite.NONE;
    double clearance =
        stranger
            ? Clearances.PLAINLY * box.claim() * (box.block.rows().isEmpty() ? 0.6 : 1)
                + (cushion.printed() ? OFF_STRANGER_IN_PRINT : OFF_STRANGER) * em
            : Clearances.OFF_LINE * box.em;
    if ((site == box.site && !cushion.printed()) || box.isFar(marker, within + clearance)) {
      return within;
    }
    gap.toMarker(box, own, marker);
    if (gap.width < clearance && goesByRows(box)) {
      gap.width = Double.POSITIVE_INFINITY;
      for (int row = 0; row < box.rows(); row++) {
        ofRow.toMarker(box.row(row, part), own, marker);
        keepNarrower();
      }
    }
    gap.width -= clearance;
    // Neighbours along a line are spaced by its own terms.
    cushioned = stranger && site != own.before && site != own.after;
    return gap.width;
  }

  private double toLabel(NameBox box, NameBox other, double within) {
    double leaders = (box.led ? box.distance : 0) + (other.led ? other.distance : 0);
    if (box.isFar(other, within + em + leaders)) {
      return within;
    }
    MarkerSite own = sites[box.site];
    MarkerSite its = sites[other.site];
    boolean together = own.name == its.name;
    boolean wrapped = !together && box.rows() + other.rows() > 2;
    double rows = (wrapped ? Clearances.BLOCKS_APART : Clearances.APART) * em + leeway();
    double ends = rows + (together ? 0 : Clearances.ENDS_APART * em);
    gap.toLabel(box, own, other, its, ends, rows);
    if (gap.width < 0 && (goesByRows(box) || goesByRows(other))) {
      gap.width = Double.POSITIVE_INFINITY;
      for (int pair = 0; pair < box.rows() * other.rows(); pair++) {
        Rect theirs = other.row(pair / box.rows(), otherPart);
        ofRow.toLabel(box.row(pair % box.rows(), part), own, theirs, its, ends, rows);
        keepNarrower();
      }
    }
    if (box.led) {
      double off = together ? 0 : offLeader(other);
      ofRow.toLabel(box.leader(part), own, other, its, off, Math.max(rows, off));
      keepNarrower();
    }
    if (other.led) {
      double off = together ? 0 : offLeader(box);
      ofRow.toLabel(box, own, other.leader(part), its, off, Math.max(rows, off));
      keepNarrower();
    }
    cushioned = !together && other.site != own.before && other.site != own.after;
    return gap.width;
  }

  /** A name that is nearer to another's leader than to its own marker seems to hang on that. */
  private double offLeader(NameBox name) {
    return cushion.printed() && !name.block.rows().isEmpty()
        ? name.claim() + OFF_STRANGER_IN_PRINT * em
        : 0;
  }

  /** In print no station moves, so the depth of an overlap counts and not the way to mend it. */
  private void keepNarrower() {
    if (cushion.printed() ? ofRow.depth() > gap.depth() : ofRow.width < gap.width) {
      gap.set(ofRow);
    }
  }
}
