package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;

/** The members of a stored network that hold its walks and the status of its track. */
final class RemarksMember {
  private RemarksMember() {}

  /** Writes those that have something to hold. */
  static void write(Remarks remarks, JsonGenerator json) throws IOException {
    if (!remarks.walks().isEmpty()) {
      json.writeArrayFieldStart("walks");
      for (Walk walk : remarks.walks()) {
        json.writeStartObject();
        json.writeStringField("from", walk.from());
        json.writeStringField("to", walk.to());
        if (walk.minutes() != null) {
          json.writeNumberField("minutes", walk.minutes());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (!remarks.lines().isEmpty() || !remarks.sections().isEmpty()) {
      json.writeArrayFieldStart("statuses");
      for (Map.Entry<String, Status> line : remarks.lines().entrySet()) {
        json.writeStartObject();
        json.writeStringField("line", line.getKey());
        write(line.getValue(), json);
        json.writeEndObject();
      }
      for (Section section : remarks.sections()) {
        json.writeStartObject();
        json.writeStringField("line", section.line());
        json.writeStringField("from", section.from());
        json.writeStringField("to", section.to());
        write(section.status(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  /** Nothing for what is open and has no note. */
  static void write(Status status, JsonGenerator json) throws IOException {
    if (status.kind() != Status.Kind.OPEN) {
      json.writeStringField("status", status.kind().word());
    }
    if (!status.note().isEmpty()) {
      json.writeStringField("note", status.note());
    }
  }

  static Remarks read(Member network) {
    Map<String, Status> lines = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    for (Member entry : network.listOrEmpty("statuses", each -> each)) {
      String line = entry.get("line").text();
      if (entry.has("from")) {
        sections.add(
            new Section(line, entry.get("from").text(), entry.get("to").text(), status(entry)));
      } else {
        lines.put(line, status(entry));
      }
    }
    return new Remarks(network.listOrEmpty("walks", RemarksMember::walk), lines, sections);
  }

  static Status status(Member holder) {
    return new Status(
        holder.has("status") ? holder.get("status").constant(Status.Kind.class) : Status.Kind.OPEN,
        holder.textOrEmpty("note"));
  }

  private static Walk walk(Member walk) {
    Integer minutes =
        walk.has("minutes") ? Integer.valueOf((int) walk.get("minutes").number()) : null;
    return new Walk(walk.get("from").text(), walk.get("to").text(), minutes);
  }
}
