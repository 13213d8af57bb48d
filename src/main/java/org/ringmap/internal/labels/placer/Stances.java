package org.ringmap.internal.labels.placer;

import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;

/**
 * Makes the seats that a label can have, and prices each by itself. A seat starts in one of a few
 * ways from its marker, and is then pushed clear of what will not give way, so that it nests in the
 * angle of its tracks.
 */
final class Stances {
  /** The slant of a name that cannot be level, in degrees. */
  static final int SLANT = 45;

  /** The sizes of type that a name can have, as shares of the map's. */
  static final double[] SCALES = {1, 0.89, 0.78};

  private static final double DIAGONAL = Math.sqrt(0.5);

  /** The ways of a stop: square to the track, and turned by this sine, on each side. */
  private static final double ASKEW = 0.57;

  private static final int STOP_WAYS = 6;

  /** The ways of any other site: eight by its tracks, and four by the compass. */
  private static final int JOINT_WAYS = 12;

  private static final int SLANTS = 4;

  /** The sines of the eighths of a turn; the cosines are two places on. */
  private static final double[] EIGHTHS = {
    0, DIAGONAL, 1, DIAGONAL, 0, -DIAGONAL, -1, -DIAGONAL, 0, DIAGONAL
  };

  /** The lengths at which leaders start out, in ems. */
  private static final double[] LEADERS = {1.8, 3.2, 5, 8};

  private static final List<Point> LEADER_WAYS =
      IntStream.range(0, 16).mapToObj(way -> Point.heading(way * Math.PI / 8)).toList();

  /** How often a seat is pushed, and how far in all, in ems. */
  private static final int PUSHES = 4;

  private static final double FURTHEST_PUSH = 4;

  /** A row of more ems than this juts out of the map. */
  private static final double LONGEST_ROW = 14;

  /** Takes the seats. */
  interface Taker {
    /** No seat that costs this much by itself is of use. */
    double limit();

    /** The box is reused, and {@link #seat} makes a seat of it. */
    void offer(NameBox box, double cost);
  }

  /** The least scale of any name. */
  double leastScale;

  private final Crowding crowding;
  private final MarkerSite[] sites;
  private final List<Label> labels;
  private final NameBox box = new NameBox();
  private final Gap gap = new Gap();

  // The seat in hand.
  private int way;
  private double scale;
  private int slant;
  private int side;
  private boolean kept;
  private double awayX;
  private double awayY;
  private double portX;
  private double portY;

  Stances(Crowding crowding, List<Label> labels) {
    this.crowding = crowding;
    this.labels = labels;
    sites = crowding.around.sites;
  }

  /** The seat of the box that is being offered. */
  Seat seat(double cost) {
    MarkerSite site = sites[box.site];
    return new Seat(
        box.site,
        way,
        box.block,
        scale,
        slant,
        box.x - site.x,
        box.y - site.y,
        side,
        box.led,
        kept,
        cost,
        0);
  }

  int side() {
    return side;
  }

  int slant() {
    return slant;
  }

  /** Whether the box that is being offered is smaller or led. */
  boolean isLastResort() {
    return scale < 1 || box.led;
  }

  /**
   * Offers all the seats at a site that could be of use, the better kinds first.
   *
   * @param reluctance what the taker adds to smaller type and leaders
   */
  void offerAll(int label, int site, double reluctance, Taker taker) {
    Label own = labels.get(label);
    gatherAround(site, own.blocks(), 0);
    int level = sites[site].kind == MarkerSite.Kind.STOP ? STOP_WAYS : JOINT_WAYS;
    // A draft is soon out of date, so it does with fewer sizes and leaders.
    int stride = crowding.cushion.printed() ? 1 : 2;
    for (int size = 0; size < SCALES.length - (stride - 1); size++) {
      double share = SCALES[size];
      if (share == 1
          || (share >= leastScale && makeshift(own, share, 0) + reluctance < taker.limit())) {
        for (int each = 0; each < level + (own.badge() ? 0 : SLANTS); each++) {
          offer(label, site, each, share, own.blocks(), taker);
        }
      }
    }
    for (int i = 0; i < LEADERS.length; i += stride) {
      double length = LEADERS[i];
      if (weight(own) * Prices.LED + Prices.stepped(length) + reluctance < taker.limit()) {
        gatherAround(site, own.blocks(), length);
        offerLed(label, site, length, stride, taker);
      }
    }
  }

  /** Offers a seat again, as it lies now that its marker has moved or turned. */
  void offerAgain(int label, Seat seat, Taker taker) {
    MarkerSite site = sites[seat.site()];
    if (seat.way() == Seat.GIVEN) {
      offerAt(label, seat, site.x + seat.dx(), site.y + seat.dy(), taker);
    } else {
      offer(label, seat.site(), seat.way(), seat.scale(), List.of(seat.block()), taker);
    }
  }

  /** Offers the seat that is like one with its middle at a point, or as near as is clear. */
  void offerAt(int label, Seat like, double x, double y, Taker taker) {
    box.label = label;
    box.site = like.site();
    way = Seat.GIVEN;
    scale = like.scale();
    slant = like.slant();
    kept = like.kept();
    box.shape(like.block(), slant, scale * crowding.em);
    box.x = x;
    box.y = y;
    box.led = false;
    box.hang(sites[box.site], gap);
    box.led = box.distance > Clearances.FURTHEST * box.em;
    crowding.gather(box, crowding.cushion.width() + crowding.em);
    settle(labels.get(label), taker);
  }

  private void gatherAround(int site, List<Block> blocks, double ems) {
    double wide = 0;
    double tall = 0;
    for (Block block : blocks) {
      wide = Math.max(wide, block.width() * crowding.em);
      tall = Math.max(tall, block.height() * crowding.em);
    }
    MarkerSite own = sites[site];
    double near = crowding.cushion.width() + (ems + 2) * crowding.em;
    crowding.gather(
        own.x, own.y, own.boxX + wide + near, own.boxY + Math.max(tall, 0.75 * wide) + near);
  }

  private void offer(int label, int site, int number, double share, List<Block> blocks, Taker to) {
    Label own = labels.get(label);
    if (!aim(sites[site], number)) {
      return;
    }
    double least = makeshift(own, share, slant);
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (least + Prices.BREAK * block.cost() < to.limit()
          && (slant == 0 || block.rows().size() < 3)) {
        way = number;
        start(label, site, block, share, Clearances.OFF_MARKER);
        settle(own, to);
      }
    }
  }

  private void offerLed(int label, int site, double length, int stride, Taker taker) {
    for (int each = stride - 1; each < LEADER_WAYS.size(); each += stride) {
      awayX = LEADER_WAYS.get(each).x();
      awayY = LEADER_WAYS.get(each).y();
      slant = 0;
      findPort(sites[site], awayX, awayY);
      for (Block block : labels.get(label).blocks()) {
        way = Seat.GIVEN;
        start(label, site, block, 1, length);
        settle(labels.get(label), taker);
      }
    }
  }

  /** Finds the direction and the slant of a way, and tells whether the site has it. */
  private boolean aim(MarkerSite site, int number) {
    int slanted = number - (site.kind == MarkerSite.Kind.STOP ? STOP_WAYS : JOINT_WAYS);
    slant = 0;
    if (slanted >= SLANTS) {
      return false;
    } else if (slanted >= 0) {
      awayX = EIGHTHS[2 * slanted + 3];
      awayY = EIGHTHS[2 * slanted + 1];
      slant = awayX * awayY > 0 ? SLANT : -SLANT;
    } else if (site.kind == MarkerSite.Kind.STOP) {
      double ahead = number < 2 ? 0 : number < 4 ? ASKEW : -ASKEW;
      turn(site, ahead, (number % 2 == 0 ? 1 : -1) * Math.sqrt(1 - ahead * ahead));
    } else if (number < 8) {
      turn(site, EIGHTHS[number + 2], EIGHTHS[number]);
    } else {
      awayX = EIGHTHS[2 * (number - 8) + 2];
      awayY = EIGHTHS[2 * (number - 8)];
    }
    double aside = site.tx * awayY - site.ty * awayX;
    double ahead = site.tx * awayX + site.ty * awayY;
    if (site.isSided() && Math.abs(aside) > 0.4) {
      findPort(site, aside > 0 ? -site.ty : site.ty, aside > 0 ? site.tx : -site.tx);
      return true;
    }
    findPort(site, awayX, awayY);
    return site.kind != MarkerSite.Kind.STOP
        && (site.kind != MarkerSite.Kind.TERMINUS || ahead > 0);
  }

  private void turn(MarkerSite site, double ahead, double right) {
    awayX = ahead * site.tx - right * site.ty;
    awayY = ahead * site.ty + right * site.tx;
  }

  /** The middle of the marker's side that faces a way, or else the corner that does. */
  private void findPort(MarkerSite site, double facingX, double facingY) {
    double along = site.ux * facingX + site.uy * facingY;
    double across = site.ux * facingY - site.uy * facingX;
    along = along > 0.3 ? site.halfLength : along < -0.3 ? -site.halfLength : 0;
    across = across > 0.3 ? site.halfHeight : across < -0.3 ? -site.halfHeight : 0;
    portX = site.x + along * site.ux - across * site.uy + site.radius * awayX;
    portY = site.y + along * site.uy + across * site.ux + site.radius * awayY;
  }

  /** Holds a block by the end or the side that faces its port, so many ems off. */
  private void start(int label, int site, Block block, double share, double ems) {
    box.label = label;
    box.site = site;
    scale = share;
    kept = false;
    box.shape(block, slant, share * crowding.em);
    double along = awayX > 0.2 ? box.halfLength : awayX < -0.2 ? -box.halfLength : 0;
    double below = slant != 0 ? 0 : awayY > 0.7 ? 1 : awayY < -0.7 ? -1 : awayY / 0.7;
    box.x = portX + ems * box.em * awayX + along * box.ux;
    box.y = portY + ems * box.em * awayY + along * box.uy + below * box.halfHeight;
    box.distance = ems * box.em;
    box.led = ems > Clearances.FURTHEST;
    if (crowding.cushion.printed()) {
      box.hang(sites[site], gap);
    }
  }

  /** Pushes the box clear, and offers it. One that was kept stays unless it touches. */
  private void settle(Label label, Taker taker) {
    double pushed = 0;
    double lastX = 0;
    double lastY = 0;
    for (int push = 0; push < PUSHES; push++) {
      Gap overlap = crowding.toFixed(box);
      double depth = overlap.width < 0 ? overlap.depth() : 0;
      if (depth <= (kept && push == 0 ? Clearances.GIVE * box.em : 0)) {
        break;
      }
      double outX = overlap.nx * depth / overlap.width;
      double outY = overlap.ny * depth / overlap.width;
      // In a sharp angle it slides along the track that it has just cleared.
      double against = Math.min(0, outX * lastX + outY * lastY);
      double by = (depth + 1e-4) / Math.max(1e-3, 1 - against * against);
      pushed += by * Math.sqrt(Math.max(1e-3, 1 - against * against));
      if (pushed > FURTHEST_PUSH * box.em) {
        return;
      }
      box.x += by * (outX - against * lastX);
      box.y += by * (outY - against * lastY);
      lastX = outX;
      lastY = outY;
    }
    MarkerSite site = sites[box.site];
    box.hang(site, gap);
    double ems = box.distance / box.em;
    box.led = ems > Clearances.FURTHEST + (kept ? Clearances.GIVE + 0.1 : 0);
    double cost =
        makeshift(label, scale, slant)
            + Prices.BREAK * box.block.cost()
            + jutting(label)
            + Prices.stepped(Math.max(0, ems - Clearances.OFF_MARKER))
            + bearing(label, site)
            + departure(label);
    if (cost < taker.limit()
        && (box.led || (crowding.cushion.printed() && ems > 2 * Clearances.OFF_MARKER))) {
      int crossings = crowding.crossings(box);
      box.led |= crossings > 0 && !kept;
      cost += box.led ? weight(label) * Prices.LED + Prices.LEADER_CROSSING * crossings : 0;
    }
    if (cost < taker.limit() && box.distance > 0) {
      taker.offer(box, kept ? 0 : cost);
    }
  }

  /** Nothing for a name that cannot be set narrower. */
  private double jutting(Label label) {
    if (box.block.width() <= LONGEST_ROW) {
      return 0;
    }
    double narrowest = label.blocks().stream().mapToDouble(Block::width).min().orElseThrow();
    return weight(label) * Prices.JUTTING * (box.block.width() - Math.max(LONGEST_ROW, narrowest));
  }

  private static double weight(Label label) {
    return label.prominent() ? Prices.PROMINENT : 1;
  }

  /** A long name is worse slanted than a short one, and a falling one than one that rises. */
  private static double makeshift(Label label, double scale, int slant) {
    boolean unasked = slant != 0 && label.choice().slant() == null;
    return weight(label)
        * ((unasked ? Prices.SLANTED * (slant > 0 ? 1.1 : 1) : 0)
            + (scale < 1 ? Prices.SMALLER / (scale * scale * scale * scale) : 0));
  }

  /** Finds the side. A name stands square to its track, and a badge in line, beyond the end. */
  private double bearing(Label label, MarkerSite site) {
    double aside = site.tx * box.awayY - site.ty * box.awayX;
    double ahead = site.tx * box.awayX + site.ty * box.awayY;
    double lean = site.tx * (box.y - site.y) - site.ty * (box.x - site.x);
    side =
        site.kind == MarkerSite.Kind.STOP || (site.isSided() && ahead < 0.8)
            ? (lean > 0 ? 1 : -1)
            : 0;
    double cost = slant == 0 ? 0 : 0.04 * box.halfLength / box.em;
    if (site.kind == MarkerSite.Kind.TERMINUS && label.badge()) {
      return Math.min(0.8 * (1 - ahead), 0.4);
    } else if (site.isSided()) {
      return cost + (side == 0 ? 0.06 : Prices.askew(aside) + (side == site.passedOn ? 0.15 : 0));
    }
    return cost + 0.03 * Math.abs(box.awayX * box.awayY) + 0.01 * Math.abs(box.awayY);
  }

  /** The cost of straying from what the user asked for, or else from the last map. */
  private double departure(Label label) {
    NameChoice choice = label.choice();
    Lettering.Name before = label.before();
    Integer bearing = choice.bearing();
    if (!choice.allowsSlant(slant)) {
      kept = false;
      return Prices.AGAINST_WISH;
    } else if (bearing != null) {
      int off = NameChoice.between(bearing, NameChoice.bearing(box.awayX, box.awayY));
      kept &= off <= NameChoice.TOLERANCE;
      return off > NameChoice.TOLERANCE ? Prices.AGAINST_WISH : 0.005 * off;
    } else if (before == null || kept) {
      return 0;
    }
    int off = NameChoice.between(before.bearing(), NameChoice.bearing(box.awayX, box.awayY));
    return Prices.MOVED
        * (off / 90.0
            + (slant == before.slant() ? 0 : 1)
            + (box.block.rows().size() == before.rows() ? 0 : 0.3));
  }
}
