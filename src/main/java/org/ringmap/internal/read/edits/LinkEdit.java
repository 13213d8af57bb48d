package org.ringmap.internal.read.edits;

/** A link of one line between two stations, to add or to remove. Each is a name or an id. */
public record LinkEdit(String line, String from, String to) {

  public LinkEdit {
    line = Values.required(line, "line", "say of which \"line\" the link is");
    from = Values.required(from, "from", "name the link's first station with \"from\"");
    to = Values.required(to, "to", "name the link's other station with \"to\"");
  }
}
