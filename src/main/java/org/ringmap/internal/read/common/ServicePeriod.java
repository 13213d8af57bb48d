package org.ringmap.internal.read.common;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of a timetable that a map shows.
 *
 * @param start in seconds after midnight
 * @param length in seconds, a whole day at most
 */
public record ServicePeriod(Day day, int start, int length) {
  private static final int WHOLE_DAY = 86_400;
  public static final Pattern HOURS =
      Pattern.compile("([0-4]?\\d):([0-5]\\d) ?[-–] ?([0-4]?\\d):([0-5]\\d)");

  public static final String DAYTIME = "06:30-20:00";
  public static final ServicePeriod DEFAULT = of(Day.WEEKDAY, DAYTIME);

  /** A kind of day, of which the most ordinary is shown. */
  public enum Day {
    WEEKDAY,
    SATURDAY,
    SUNDAY;

    public boolean includes(LocalDate date) {
      return this
          == switch (date.getDayOfWeek()) {
            case SATURDAY -> SATURDAY;
            case SUNDAY -> SUNDAY;
            default -> WEEKDAY;
          };
    }
  }

  /** Takes hours such as 22:00-02:00, which may also be written 22:00-26:00. */
  public static ServicePeriod of(Day day, String hours) {
    Matcher parts = HOURS.matcher(hours.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + hours + "' is not a span of hours such as 00:30-04:30");
    }
    int start = seconds(parts, 1);
    return new ServicePeriod(
        day, start % WHOLE_DAY, Math.floorMod(seconds(parts, 3) - start - 1, WHOLE_DAY) + 1);
  }

  private static int seconds(Matcher parts, int hour) {
    return 3600 * Integer.parseInt(parts.group(hour))
        + 60 * Integer.parseInt(parts.group(hour + 1));
  }

  /** As {@code --hours} takes them. */
  String hours() {
    return String.format(
        Locale.ROOT,
        "%02d:%02d-%02d:%02d",
        start / 3600,
        start / 60 % 60,
        (start + length) / 3600 % 24,
        (start + length) / 60 % 60);
  }

  public boolean hasOwnHours() {
    return start != DEFAULT.start || length != DEFAULT.length;
  }

  /** How many seconds between two times of a service day lie in the hours. 24:30 is as 00:30. */
  public int overlap(int from, int until) {
    return elapsed(until) - elapsed(from);
  }

  private int elapsed(int time) {
    return Math.floorDiv(time - start, WHOLE_DAY) * length
        + Math.min(Math.floorMod(time - start, WHOLE_DAY), length);
  }
}
