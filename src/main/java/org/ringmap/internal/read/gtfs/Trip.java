package org.ringmap.internal.read.gtfs;

import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.stated.Route;

/** A row of trips.txt while its calls are gathered. Feeds have millions, so it is kept small. */
final class Trip {
  private static final int DAY = 86_400;

  final Route route;
  final String service;
  final String shape;
  final boolean toDepot;

  Calls calls = Calls.NONE;

  /** The first time that was read for it, from which those of its calls count. */
  private int origin = -1;

  private int firstTime = Integer.MAX_VALUE;
  private int lastTime = -1;
  private float repeats;
  private float daytimeRepeats;

  Trip(Route route, String service, String shape, boolean toDepot) {
    this.toDepot = toDepot;
    this.route = route;
    this.service = service;
    this.shape = shape;
  }

  /** Takes a row as {@link Calls#row} gives it, and its time in seconds or else -1. */
  void add(long row, int seconds) {
    if (seconds >= 0) {
      origin = origin < 0 ? seconds : origin;
      firstTime = Math.min(firstTime, seconds);
      lastTime = Math.max(lastTime, seconds);
    }
    calls = calls.plus(row, seconds < 0 ? Calls.NO_TIME : seconds - origin);
  }

  /** Adds a row of frequencies.txt. */
  void repeat(int start, int end, int headway, ServicePeriod period) {
    int until = end < start ? end + DAY : Math.max(end, start + headway);
    repeats += (float) (until - start) / headway;
    daytimeRepeats += (float) period.overlap(start, until) / headway;
  }

  /** How often it runs on one of its days. A single trip counts by the time of its midpoint. */
  Timetable.Runs runs(ServicePeriod period) {
    if (repeats > 0) {
      return new Timetable.Runs(repeats, daytimeRepeats);
    }
    int midpoint = firstTime / 2 + lastTime / 2;
    boolean daytime = lastTime < 0 || period.overlap(midpoint, midpoint + 1) > 0;
    return new Timetable.Runs(1, daytime ? 1 : 0);
  }
}
