package org.ringmap.internal.labels.placer;

/** A short straight piece of track, as wide as its line or bundle. */
public final class TrackBox extends Rect {
  /** The pieces of one arc or spoke have one leg, and follow one another. */
  public int leg;

  /** The number of the ring or spoke that it lies on, as a {@link MarkerSite} gives its own. */
  public int course;

  /** The radius of its ring, negative if it runs anticlockwise; 0 on a spoke. */
  public double curve;

  /** Whether its leg ends at the back of it, and at the front. */
  public boolean first;

  public boolean last;

  /** Whether it is a spoke of the hub. */
  public boolean atHub;

  /** Whether it only holds the drawing together, and is in no name's way. */
  public boolean unseen;

  /** Whether it is a piece of a river. */
  public boolean water;
}
