package org.ringmap.internal.run.fetch;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much a download may ask of us.
 *
 * @param silence how long a server may take to connect, or to send its next byte
 * @param deadline how long one attempt may take in all
 * @param attempts the first try and the retries
 * @param firstPause the wait before the first retry; each later wait is twice the last
 * @param longestPause a server that asks for a longer wait is left until the next run
 */
record FetchLimits(
    long maxBytes,
    Duration silence,
    Duration deadline,
    int attempts,
    Duration firstPause,
    Duration longestPause) {
  static final FetchLimits DEFAULT =
      new FetchLimits(
          2_000_000_000L,
          Duration.ofSeconds(30),
          Duration.ofMinutes(30),
          4,
          Duration.ofSeconds(1),
          Duration.ofMinutes(2));

  /**
   * An Overpass server holds a query for up to 15 s, and is then silent while it runs, for 180 s
   * unless the query sets a timeout. It answers 429 while this address's last queries cool down,
   * and 504 while it has no room, so the pauses are longer too.
   */
  FetchLimits forQuery(String query) {
    Matcher timeout = Pattern.compile("\\[timeout:(\\d{1,5})]").matcher(query);
    Duration running = Duration.ofSeconds(timeout.find() ? Long.parseLong(timeout.group(1)) : 180);
    return new FetchLimits(
        maxBytes,
        silence.plus(running),
        deadline,
        attempts,
        firstPause.multipliedBy(10),
        longestPause);
  }
}
