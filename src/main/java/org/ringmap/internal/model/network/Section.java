package org.ringmap.internal.model.network;

/**
 * The status of a line on one edge, where that is not the status of the whole line.
 *
 * @param from the id of the node at either end of the edge, and {@code to} at the other
 */
public record Section(String line, String from, String to, Status status) {
  public boolean isOf(String otherLine, String a, String b) {
    return line.equals(otherLine)
        && ((from.equals(a) && to.equals(b)) || (from.equals(b) && to.equals(a)));
  }
}
