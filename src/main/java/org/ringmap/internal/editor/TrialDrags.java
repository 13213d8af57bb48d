package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/**
 * Drags some rings and spokes and throws the maps away, while the user first looks at the page.
 * Java compiles the code meanwhile, without which the first real drags take two or three times as
 * long.
 */
final class TrialDrags {
  private static final int DRAGS = 8;

  /** In station spacings: far enough to crowd some names, so that making room is tried too. */
  private static final double DISTANCE = 1.2;

  private TrialDrags() {}

  /** Returns at once. A real drag that meets the same fault as one of these reports it. */
  static Work<?> begin(Path job, Version version) {
    List<JsonNode> tracks =
        MapJson.tracks(version.draft()).valueStream().filter(TrialDrags::isStraight).toList();
    int count = Math.min(DRAGS, tracks.size());
    return Work.begin(
        progress -> {
          for (int i = 0; i < count; i++) {
            progress.advance(i, count);
            JobChange change = drag(tracks.get(i * tracks.size() / count));
            Redraft.Result moved =
                Redraft.of(job, version, change, Versions.Forebears.NONE, null).draw(progress);
            MapJson.of(version.redrawn(moved.text(), moved.draft()), "", moved.draft());
          }
          return count;
        });
  }

  private static boolean isStraight(JsonNode track) {
    return track.path("path").size() == 2
        && track.path("from").isTextual()
        && track.path("to").isTextual()
        && !track.path("from").equals(track.path("to"));
  }

  private static JobChange drag(JsonNode track) {
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    ObjectNode values =
        request.putArray("edits").addObject().put("table", "track").putObject("values");
    values.put("from", track.path("from").asText()).put("to", track.path("to").asText());
    double radius = track.at("/path/0/0").asDouble();
    double otherRadius = track.at("/path/1/0").asDouble();
    if (radius == otherRadius) {
      values.put("radius", radius + DISTANCE);
    } else {
      double angle = track.at("/path/0/1").asDouble() + DISTANCE / Math.max(radius, otherRadius);
      values.put("angle", Math.toDegrees(angle) % 360);
    }
    return JobChange.of(request);
  }
}
