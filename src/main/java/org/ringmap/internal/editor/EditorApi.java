package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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

  /** Whatever is thrown goes to {@code explain}, which puts it into words for the page. */
  EditorApi(Path job, Activity activity, Function<Throwable, String> explain) {
    this.activity = activity;
    this.explain = explain;
    session = new EditSession(job, activity);
    shown = session.version();
    warmUp = TrialDrags.begin(job, shown);
  }

  synchronized ObjectNode command(String name, JsonNode request) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    try {
      if (!name.equals("map")) {
        begin(request);
        carryOut(name, request, answer);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      answer.put("error", explain.apply(e));
    }
    if (!session.version().equals(shown)) {
      shown = session.version();
      revision++;
    }
    if (request.path("revision").asInt(-1) != revision) {
      answer.set("map", MapJson.of(shown));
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
        work = session.attempt(JobChange.of(request));
      }
      Redraft.Result result = work.result();
      answer.set("figures", MapJson.figures(result.draft()));
      return result.refusal() == null ? answer : answer.set("refusal", result.refusal().toJson());
    } catch (RuntimeException e) {
      return answer.put("error", explain.apply(e));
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
      case "change" ->
          session
              .change(JobChange.of(request))
              .ifPresent(refusal -> answer.set("refusal", refusal.toJson()));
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
              .forEach(
                  proposal -> answer.withArray("alternatives").add(MapJson.thumbnail(proposal)));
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
        .map(shown.draft()::render);
  }

  @Override
  public void close() {
    warmUp.stop();
    session.close();
  }
}
