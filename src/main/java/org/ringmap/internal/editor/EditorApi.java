package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.support.diagnostics.Failure;

/** Carries out the page's commands on a session, one at a time, and answers each with the map. */
final class EditorApi implements AutoCloseable {
  private final EditSession session;
  private final Activity activity;
  private final Function<Throwable, String> explain;
  private final Work<?> warmUp;

  /** Counts the versions shown, so that a second tab cannot change a map that it has not seen. */
  private int revision;

  private Version shown;

  /** The name of the edition that the page shows; empty for the job's own map. */
  private String edition = "";

  private MapDraft view;

  /** Whatever is thrown goes to {@code explain}, which puts it into words for the page. */
  EditorApi(Path job, Activity activity, Function<Throwable, String> explain) {
    this.activity = activity;
    this.explain = explain;
    session = new EditSession(job, activity);
    shown = session.version();
    view = shown.draft();
    warmUp = TrialDrags.begin(job, shown);
  }

  synchronized ObjectNode command(String name, JsonNode request) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    try {
      if (!name.equals("map")) {
        begin(request);
        carryOut(name, request, answer);
        if (!session.version().equals(shown) && session.hasEdition(edition)) {
          show(edition);
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      answer.put("error", explain.apply(e));
    }
    if (!session.version().equals(shown)) {
      // An edition that a change has removed, or left without a map, gives way to the job's own.
      show("");
    }
    if (request.path("revision").asInt(-1) != revision) {
      answer.set("map", MapJson.of(shown, edition, view));
    }
    activity.takeNotices().forEach(answer.putArray("notices")::add);
    session.dismissed().keys().forEach(answer.putArray("dismissed")::add);
    return answer
        .put("revision", revision)
        .put("saved", session.isSaved())
        .put("offering", session.isOffering())
        .put("undo", session.versions().undoLabel())
        .put("redo", session.versions().redoLabel());
  }

  /** What a change would do. No command waits for this, and the next change or trial ends it. */
  ObjectNode trial(JsonNode request) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    try {
      Work<Redraft.Result> work;
      synchronized (this) {
        begin(request);
        work = session.attempt(EditionChange.aimed(request, edition, shown));
      }
      Redraft.Result result = work.result();
      answer.set("figures", MapJson.figures(result.draft()));
      return result.refusal() == null ? answer : answer.set("refusal", result.refusal().toJson());
    } catch (RuntimeException e) {
      return answer.put("error", explain.apply(e));
    }
  }

  /** How many corners each of some turns would save. None is drawn, and no command waits. */
  ObjectNode savings(JsonNode request) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    try {
      MapDraft draft;
      synchronized (this) {
        begin(request);
        draft = shown.draft();
      }
      draft
          .cornersSaved(request.path("turns").valueStream().map(EditorApi::turn).toList())
          .forEach(answer.putArray("corners")::add);
      return answer;
    } catch (RuntimeException e) {
      return answer.put("error", explain.apply(e));
    }
  }

  private static Wish.Runs turn(JsonNode track) {
    return new Wish.Runs(
        new Wish.Source("track", 0, ""),
        new Wish.Between(
            track.path("from").asText(),
            track.path("to").asText(),
            List.of(track.path("line").asText()),
            0),
        track.path("ring").asBoolean() ? Wish.Course.RING : Wish.Course.SPOKE,
        0);
  }

  private void show(String name) {
    Version version = session.version();
    view = name.isEmpty() ? version.draft() : session.edition(name);
    shown = version;
    edition = name;
    revision++;
  }

  /** A change that leaves the edition without a map is taken back. */
  private void change(JobChange change, ObjectNode answer) {
    session.change(change).ifPresent(refusal -> answer.set("refusal", refusal.toJson()));
    String next = change.editions().added().isEmpty() ? edition : change.editions().added();
    if (!session.version().equals(shown) && session.hasEdition(next)) {
      try {
        show(next);
      } catch (Failure failure) {
        session.step(-1);
        throw failure;
      }
    }
  }

  private void begin(JsonNode request) {
    warmUp.stop();
    if (request.path("revision").asInt(-1) != revision) {
      throw Failure.usage("the map was changed in another tab. This is how it is now.");
    }
  }

  private void carryOut(String name, JsonNode request, ObjectNode answer) {
    switch (name) {
      case "change" -> change(EditionChange.aimed(request, edition, shown), answer);
      case "edition" -> show(request.path("name").asText());
      case "undo" -> session.step(-1);
      case "redo" -> session.step(1);
      case "restore" ->
          session.restore(winner(request)).forEach(each -> answer.withArray("conflicts").add(each));
      case "discard" -> session.discard();
      case "dismiss", "recall" ->
          session
              .dismissed()
              .set(
                  request.path("doubts").valueStream().map(JsonNode::asText).toList(),
                  name.equals("dismiss"));
      case "save" -> {
        EditSession.Saving saving = session.save(winner(request));
        saving.conflicts().forEach(each -> answer.withArray("conflicts").add(each));
        if (saving.published()) {
          Path output = session.version().draft().job().output();
          answer.put("published", output.toAbsolutePath().normalize().toString());
        }
      }
      case "alternatives" ->
          session
              .searchAlternatives(request.path("anyCentre").asBoolean())
              .forEach(map -> answer.withArray("alternatives").add(MapJson.thumbnail(map)));
      default -> throw Failure.usage("there is no command '" + name + "'.");
    }
  }

  private static JobMerge.@Nullable Side winner(JsonNode request) {
    return switch (request.path("winner").asText()) {
      case "mine" -> JobMerge.Side.MINE;
      case "disk" -> JobMerge.Side.DISK;
      default -> null;
    };
  }

  /** The map as a file of that extension. */
  synchronized Optional<byte[]> export(String extension) {
    return Arrays.stream(Format.values())
        .filter(format -> format.extension().equals(extension))
        .findFirst()
        .map(view::render);
  }

  @Override
  public void close() {
    warmUp.stop();
    session.close();
  }
}
