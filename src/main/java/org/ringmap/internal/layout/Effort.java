package org.ringmap.internal.layout;

/** How much work the search for a layout may do. */
public enum Effort {
  QUICK,
  NORMAL,
  BEST
}
