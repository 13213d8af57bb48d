package org.ringmap.internal.labels.placer;

/** A marker, or one part of it, beside which its station's labels may stand. */
public final class MarkerSite extends Rect {
  public static final int NONE = -1;

  /** The shape of the track there. */
  public enum Kind {
    STOP,
    TERMINUS,
    JUNCTION,
    HUB
  }

  public Kind kind = Kind.JUNCTION;

  /** The label of its station's name. Without one it is only in the way. */
  public int name = NONE;

  /** Whether there is anything here at all. */
  public boolean solid;

  /** The unit vector along its track; at a terminus, the way in which the lines point. */
  public double tx = 1;

  public double ty;

  /** The numbers of the ring and of the spoke through it. */
  public int ring = NONE;

  public int spoke = NONE;

  /** The sites of the stops before and after it on one arc or spoke. */
  public int before = NONE;

  public int after = NONE;

  /** The side, 1 for the right, on which only lines that pass lie; 0 for neither. */
  public int passedOn;

  boolean isSided() {
    return kind == Kind.STOP || kind == Kind.TERMINUS;
  }

  /** Whether a piece lies on its own ring or spoke, and so moves with it. */
  boolean owns(TrackBox piece) {
    return piece.course == ring || piece.course == spoke || (kind == Kind.HUB && piece.atHub);
  }
}
