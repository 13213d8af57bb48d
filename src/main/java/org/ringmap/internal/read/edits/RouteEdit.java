package org.ringmap.internal.read.edits;

/**
 * A decision about one route of a feed, which the reader follows in place of its own.
 *
 * @param id its {@code route_id}
 * @param keep draw it as the feed has it, even if it seems a replacement service or not to run
 * @param separate make it a line of its own
 */
public record RouteEdit(String id, boolean keep, boolean separate) {

  public RouteEdit {
    id = Values.required(id, "id", "say which route, with its route_id as \"id\"");
  }
}
