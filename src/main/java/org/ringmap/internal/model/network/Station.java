package org.ringmap.internal.model.network;

/**
 * A station or interchange. A complex with several names has them joined by {@code " / "}. The name
 * is never blank.
 */
public record Station(String id, String name, Signage signage) {
  /** What the id of an onward end starts with. */
  public static final String ONWARD = "onward:";

  private static final char NO_BREAK = '\u00a0';

  public Station(String id, String name) {
    this(id, name, Signage.NONE);
  }

  /**
   * Whether this is only the end at which lines leave the map's area, named after where they go. It
   * is laid out and lettered as a terminus is, but drawn as an arrow, and is in no list or count.
   */
  public boolean isOnward() {
    return id.startsWith(ONWARD);
  }

  /** An onward end, called by a word such as "to", which may be empty, and its destinations. */
  public static Station onward(String id, String towards, String destinations) {
    return new Station(id, towards.isEmpty() ? destinations : towards + NO_BREAK + destinations);
  }

  /** The name, without the word that leads up to an onward end's destinations. */
  public String placeName() {
    return isOnward() ? name.substring(name.indexOf(NO_BREAK) + 1) : name;
  }
}
