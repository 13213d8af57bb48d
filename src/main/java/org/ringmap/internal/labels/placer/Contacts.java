package org.ringmap.internal.labels.placer;

/** Hears of each thing that a label presses on, or soon could. The gap is reused. */
public interface Contacts {
  /**
   * Of a piece of track.
   *
   * @param cushioned false where the label belongs beside it
   */
  void track(NameBox box, int piece, Gap gap, boolean cushioned);

  /** Of the marker at a site, or else of another label that stands by it. */
  void station(NameBox box, int site, int otherLabel, Gap gap, boolean cushioned);
}
