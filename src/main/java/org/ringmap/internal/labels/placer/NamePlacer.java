package org.ringmap.internal.labels.placer;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NamePlan;

/**
 * Seats labels beside their markers, where they cost least by {@link Prices}.
 *
 * <p>It needs surroundings, and a {@link #look} whenever they have changed. It never moves anything
 * but a label. A label may overlap things, at the price of the {@link Cushion}; the spacing hears
 * of that through {@link #press}, and makes room. Not safe for use by several threads.
 */
public final class NamePlacer {
  /** A label that costs no more than this is not worth a look at other seats. */
  private static final double CONTENT = 0.06;

  /** In a draft, a name bears this much crowding before it is set smaller or led. */
  private static final double RELUCTANCE = 3;

  /**
   * Older layouts do not record the size of each name. One that would be nearer to its marker than
   * this, in ems, was smaller. An interchange's marker may have grown since, so its name gets more
   * doubt.
   */
  private static final double TOO_NEAR = 0.1;

  private static final double TOO_NEAR_PROMINENT = 0;

  final List<Label> labels;
  final Crowding crowding;
  final Runs runs;
  private final int[][] sitesOf;
  private final @Nullable Seat[] seats;
  private final Stances stances;
  private final Cheapest choice;
  private final Gap gap = new Gap();

  /** By label, the seat that its box was last shaped for. */
  private final @Nullable Seat[] shaped;

  /**
   * Nothing is indexed until the first {@link #look}.
   *
   * @param sitesOf by label, the sites that it may stand by
   * @param seats by label, null where it has none yet. The placer changes this very array
   * @param edge the cost of a box at the edge of the sheet
   */
  public NamePlacer(
      List<Label> labels,
      int[][] sitesOf,
      Surroundings around,
      @Nullable Seat[] seats,
      double em,
      ToDoubleFunction<Rect> edge) {
    this.labels = labels;
    this.sitesOf = sitesOf;
    this.seats = seats;
    crowding = new Crowding(around, seats);
    crowding.em = em;
    crowding.edge = edge;
    runs = new Runs(around.sites, seats);
    stances = new Stances(crowding, labels);
    choice = new Cheapest(crowding, stances, runs);
    shaped = new Seat[seats.length];
  }

  public Cushion cushion() {
    return crowding.cushion;
  }

  public void use(Cushion cushion) {
    crowding.cushion = cushion;
  }

  /** Sets no name at less than this share of the map's size of type. */
  public void allowDownTo(double scale) {
    stances.leastScale = scale;
  }

  /** By label. Only those of the labels that have a seat mean anything. */
  public NameBox[] boxes() {
    return crowding.boxes;
  }

  public @Nullable Seat seat(int label) {
    return seats[label];
  }

  /** Takes the labels along with their markers. */
  public void look() {
    crowding.clear();
    for (int label = 0; label < seats.length; label++) {
      enter(label);
    }
  }

  /** Gives a label a seat, or none. */
  void put(int label, @Nullable Seat seat) {
    if (seats[label] != null) {
      crowding.remove(crowding.boxes[label]);
    }
    seats[label] = seat;
    enter(label);
  }

  @SuppressWarnings("ReferenceEquality") // Only saves work.
  private void enter(int label) {
    Seat seat = seats[label];
    if (seat != null) {
      NameBox box = crowding.boxes[label];
      if (seat == shaped[label]) {
        box.x = crowding.around.sites[seat.site()].x + seat.dx();
        box.y = crowding.around.sites[seat.site()].y + seat.dy();
      } else {
        shaped[label] = seat;
        shape(label, seat, box);
      }
      crowding.enter(box);
    }
  }

  NameBox shape(int label, Seat seat, NameBox box) {
    MarkerSite site = crowding.around.sites[seat.site()];
    box.label = label;
    box.site = seat.site();
    box.led = seat.led();
    box.shape(seat.block(), seat.slant(), seat.scale() * crowding.em);
    box.x = site.x + seat.dx();
    box.y = site.y + seat.dy();
    box.hang(site, gap);
    return box;
  }

  /**
   * Seats a label as a plan or an earlier map had it, or as near as its marker and track allow. In
   * another size of type it hangs on its marker in the same way.
   *
   * @param x the middle of its block, like {@code y}
   * @param em the size of type that it had there
   */
  public void start(int label, NamePlan.Place place, double x, double y, double em) {
    Block block = place.blockAmong(labels.get(label).blocks());
    choice.beginList(Double.POSITIVE_INFINITY, false);
    double[] scales = place.scale() > 0 ? new double[] {place.scale()} : Stances.SCALES;
    for (int i = 0; block != null && i < scales.length && choice.list().isEmpty(); i++) {
      NameBox box = new NameBox();
      box.shape(block, place.slant(), scales[i] * em);
      box.x = x;
      box.y = y;
      int site = nearestSite(label, box);
      box.hang(crowding.around.sites[site], gap);
      if (i + 1 == scales.length
          || box.distance
              > (labels.get(label).prominent() ? TOO_NEAR_PROMINENT : TOO_NEAR) * box.em) {
        double scale = Math.max(scales[i], Math.min(1, stances.leastScale));
        double shrunk = 1 - scale * crowding.em / box.em;
        Seat like =
            new Seat(
                site, Seat.GIVEN, block, scale, place.slant(), 0, 0, 0, false, place.kept(), 0, 0);
        stances.offerAt(label, like, x + shrunk * box.portX, y + shrunk * box.portY, choice);
      }
    }
    put(label, choice.list().isEmpty() ? null : choice.list().get(0).seat());
  }

  private int nearestSite(int label, NameBox box) {
    int nearest = sitesOf[label][0];
    double least = Double.POSITIVE_INFINITY;
    for (int site : sitesOf[label]) {
      gap.toMarker(box, crowding.around.sites[site], crowding.around.sites[site]);
      nearest = gap.width < least ? site : nearest;
      least = Math.min(least, gap.width);
    }
    return nearest;
  }

  /** Looks at other seats too if the label's own has grown dearer, or if asked to be thorough. */
  public void reseat(int label, boolean thorough) {
    choice.begin(Double.POSITIVE_INFINITY);
    Seat now = seats[label];
    if (now != null) {
      crowding.gather(crowding.boxes[label], crowding.cushion.width() + crowding.em);
      stances.offerAgain(label, now, choice);
    }
    double was = thorough || now == null ? 0 : now.chosenAt();
    double bearable =
        choice.best != null && choice.best.kept()
            ? (crowding.cushion.printed() ? Prices.TOUCHING : Prices.MOVED)
            : CONTENT + was;
    if (choice.least >= bearable) {
      boolean resorted = now != null && (now.led() || now.scale() < 1);
      choice.reluctance = resorted || crowding.cushion.printed() ? 0 : RELUCTANCE;
      offerAll(label);
      was = choice.least;
    }
    put(
        label,
        choice.best != null
            ? choice.best.chosenAt(Math.min(was, choice.least))
            : now != null ? now : forced(label));
  }

  /** Takes a good seat that is clearly unlike the present one, and tells whether there is any. */
  public boolean displace(int label, SplittableRandom random) {
    choice.begin(Double.POSITIVE_INFINITY);
    choice.noise = random;
    choice.shunned = seats[label];
    offerAll(label);
    if (choice.best != null) {
      put(label, choice.best);
    }
    return choice.best != null;
  }

  /** Seats the names of each run together, since none can change sides for the better alone. */
  public void alignRuns(IntPredicate movable) {
    new RunAligner(this).align(movable);
  }

  /**
   * For print, where nothing else can move: seats every label as well as it can, by moving those in
   * its way. A badge that would still touch something is left without a seat.
   */
  public void print() {
    for (int label = 0; label < seats.length; label++) {
      if (seats[label] == null) {
        reseat(label, true);
      }
    }
    Evictions evictions = new Evictions(this);
    evictions.improveAll(Prices.TOUCHING, 1);
    for (int label = 0; label < seats.length; label++) {
      reseat(label, true);
    }
    evictions.improveAll(Prices.SLANTED, 2);
    alignRuns(label -> true);
    evictions.improveAll(Prices.LED, 3);
    omitTouchingBadges();
  }

  /** Takes the badges that touch something off the map, and seats them elsewhere if it can. */
  private void omitTouchingBadges() {
    for (int label = 0; label < seats.length; label++) {
      if (labels.get(label).badge() && touches(label)) {
        choice.begin(Prices.OMITTED_BADGE);
        offerAll(label);
        put(label, choice.best);
      }
    }
  }

  public boolean touches(int label) {
    return seats[label] != null && pressure(label) >= Prices.TOUCHING;
  }

  /** Of all the labels as they stand, in blemishes. */
  public double cost() {
    double total = 0;
    for (int label = 0; label < seats.length; label++) {
      total +=
          seats[label] == null
              ? Prices.OMITTED_BADGE
              : stance(label)
                  + (pressure(label) + crowding.cost(crowding.boxes[label], false, 1e9)) / 2;
    }
    return total;
  }

  /** What a label's seat costs by itself, with its share of the discord along its run. */
  public double stance(int label) {
    Seat seat = seats[label];
    return seat == null ? 0 : seat.cost() + (labels.get(label).badge() ? 0 : runs.share(seat));
  }

  /** Tells of all that a label is within some distance of pressing on, and gives the cost. */
  public double press(int label, double within, Contacts contacts) {
    NameBox box = crowding.boxes[label];
    crowding.gather(box, within);
    return crowding.press(box, true, within, Double.POSITIVE_INFINITY, contacts);
  }

  /** Marks the labels whose upright boxes meet this one. */
  public void mark(double x, double y, double across, double down, boolean[] marks) {
    int count = crowding.index.find(x, y, across, down);
    for (int i = 0; i < count; i++) {
      int thing = crowding.index.found[i];
      if (thing < seats.length) {
        NameBox box = crowding.boxes[thing];
        marks[thing] |=
            Math.abs(box.x - x) < box.boxX + across && Math.abs(box.y - y) < box.boxY + down;
      }
    }
  }

  /** All that the map's cost would fall by without a label, which has this seat. */
  double cost(int label, Seat seat) {
    return seat.cost() + discord(label, seat) + pressure(label);
  }

  double discord(int label, Seat seat) {
    return labels.get(label).badge() ? 0 : runs.discord(seat.site(), seat.side(), seat.slant());
  }

  private double pressure(int label) {
    NameBox box = crowding.boxes[label];
    crowding.gather(box, crowding.cushion.width());
    return crowding.cost(box, true, Double.POSITIVE_INFINITY);
  }

  /** A label's seats that cost less than a limit, the cheapest first. */
  List<Cheapest.Option> options(int label, double limit, boolean amongLabels) {
    choice.beginList(limit, amongLabels);
    choice.reluctance = crowding.cushion.printed() ? 0 : RELUCTANCE;
    offerAll(label);
    return choice.list();
  }

  private void offerAll(int label) {
    for (int site : sitesOf[label]) {
      stances.offerAll(label, site, choice.reluctance, choice);
    }
  }

  /** For a label that has no seat at all, as where stations lie on one another. */
  private Seat forced(int label) {
    MarkerSite site = crowding.around.sites[sitesOf[label][0]];
    Block block = labels.get(label).blocks().get(0);
    double off = site.boxX + crowding.em * (Clearances.OFF_MARKER + block.width() / 2);
    return new Seat(
        sitesOf[label][0], Seat.GIVEN, block, 1, 0, off, 0, 1, false, false, Prices.LED, 0);
  }
}
