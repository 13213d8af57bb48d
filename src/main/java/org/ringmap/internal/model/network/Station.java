package org.ringmap.internal.model.network;

/**
 * A station or interchange. A complex with several names has them joined by {@code " / "}. The name
 * is never blank.
 */
public record Station(String id, String name, Signage signage) {
  /** What the id of an onward end starts with. */
  public static final String ONWARD = "onward:";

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
}
