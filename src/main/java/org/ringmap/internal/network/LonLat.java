package org.ringmap.internal.network;

/** A place in WGS84 degrees. */
public record LonLat(double lon, double lat) {}
