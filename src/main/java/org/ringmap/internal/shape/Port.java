package org.ringmap.internal.shape;

/**
 * A dart in the clockwise order round its vertex.
 *
 * @param heading its real direction in quarter turns; headings rise by under a full turn round a
 *     vertex
 * @param offset what is added to its span's label to compare it with the other ports
 */
record Port(int dart, double heading, int offset) {
  Port turned(int quarters) {
    return new Port(dart, heading + quarters, offset + quarters);
  }
}
