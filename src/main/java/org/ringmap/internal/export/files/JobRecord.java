package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Network;

/**
 * What a layout file keeps of the maps before it.
 *
 * @param accepted the last network that a person accepted; null if that is the map's own
 * @param subjects of the edits that give an id
 * @param shared the layout of all the job's editions together; null if it has none
 */
public record JobRecord(
    LayoutMemory memory,
    @Nullable Network accepted,
    List<EditSubject> subjects,
    @Nullable StoredLayout shared) {
  static final JobRecord NONE = new JobRecord(LayoutMemory.EMPTY, null, List.of());

  public JobRecord(LayoutMemory memory, @Nullable Network accepted, List<EditSubject> subjects) {
    this(memory, accepted, subjects, null);
  }

  public JobRecord {
    subjects = List.copyOf(subjects);
  }

  /** Writes the top-level members that have something to hold. */
  void write(JsonGenerator json) throws IOException {
    if (!subjects.isEmpty()) {
      json.writeArrayFieldStart("edit_subjects");
      for (EditSubject subject : subjects) {
        json.writeStartObject();
        json.writeStringField("id", subject.id());
        json.writeStringField("present_id", subject.presentId());
        json.writeStringField("name", subject.name());
        if (subject.at() != null) {
          Pairs.write("at", subject.at(), json);
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (accepted != null) {
      json.writeFieldName("accepted");
      NetworkFile.write(accepted, json);
    }
    if (shared != null) {
      json.writeFieldName("editions");
      LayoutFile.write(shared, json);
    }
    if (!memory.maps().isEmpty()) {
      json.writeFieldName("memory");
      MemoryMember.write(memory, json);
    }
  }

  static JobRecord read(Member root) {
    return new JobRecord(
        root.has("memory") ? MemoryMember.read(root.get("memory")) : LayoutMemory.EMPTY,
        root.has("accepted") ? NetworkFile.read(root.get("accepted")) : null,
        root.listOrEmpty("edit_subjects", JobRecord::subject),
        root.has("editions") ? LayoutFile.read(root.get("editions")) : null);
  }

  private static EditSubject subject(Member subject) {
    return new EditSubject(
        subject.get("id").text(),
        subject.get("present_id").text(),
        subject.get("name").text(),
        subject.has("at") ? Pairs.position(subject.get("at")) : null);
  }
}
