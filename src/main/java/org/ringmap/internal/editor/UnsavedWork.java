package org.ringmap.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.files.LayoutFile;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * Work that is not saved yet, kept beside the map's own records in the output folder. The job's
 * text is written before a change is answered. The layout takes longer and follows; if a kill comes
 * between, the wishes in the text bring the older layout up to date.
 */
final class UnsavedWork implements AutoCloseable {
  /**
   * Work from an editor that ended without saving.
   *
   * @param base the job's text that it started from
   */
  record Found(String base, String text, @Nullable StoredLayout layout) {}

  private final Path textFile;
  private final Path layoutFile;
  private final Consumer<String> notices;
  private final AtomicReference<@Nullable StoredLayout> waiting = new AtomicReference<>();
  private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor();

  /** The layout waits this long, in milliseconds, so that writing it does not delay the answer. */
  private static final int DELAY = 100;

  UnsavedWork(Path folder, Consumer<String> notices) {
    textFile = folder.resolve("unsaved.json");
    layoutFile = folder.resolve("unsaved.layout.json");
    this.notices = notices;
  }

  boolean exists() {
    return Files.exists(textFile);
  }

  Found read() {
    JsonNode texts;
    try {
      texts = new ObjectMapper().readTree(textFile.toFile());
    } catch (IOException e) {
      throw Failure.badInput("the unsaved work in " + textFile + " cannot be read.", e);
    }
    return new Found(texts.path("base").asText(), texts.path("job").asText(), layout());
  }

  private @Nullable StoredLayout layout() {
    try {
      return Files.exists(layoutFile) ? LayoutFile.read(layoutFile) : null;
    } catch (Failure unreadable) {
      notices.accept(
          layoutFile + " is damaged, so the unsaved decisions are applied to the last map.");
      return null;
    }
  }

  void keep(String base, String text, StoredLayout layout) {
    ObjectNode texts = JsonNodeFactory.instance.objectNode().put("base", base).put("job", text);
    write(textFile, texts.toString().getBytes(UTF_8));
    waiting.set(layout);
    Future<?> unused = writer.schedule(this::writeLayout, DELAY, TimeUnit.MILLISECONDS);
  }

  synchronized void discard() {
    waiting.set(null);
    try {
      Files.deleteIfExists(textFile);
      Files.deleteIfExists(layoutFile);
    } catch (IOException e) {
      notices.accept("Cannot remove " + textFile + ", so that work will be offered again: " + e);
    }
  }

  /** Keeps a version of the job that is not to be used, in a file of its own. */
  Path setAside(String text) {
    Path file = unusedName(".toml");
    try {
      Files.createDirectories(file.resolveSibling(""));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new Failure(
          Failure.Kind.USAGE, "cannot keep the other version in " + file + ": " + e, e);
    }
  }

  /** Moves the work that was found into a folder of its own, with its job as a file to open. */
  synchronized Path setAllAside() {
    Path folder = unusedName("");
    try {
      Files.createDirectories(folder);
      try {
        Files.writeString(folder.resolve("job.toml"), read().text());
      } catch (Failure damaged) {
        notices.accept(String.valueOf(damaged.getMessage()));
      }
      for (Path file : List.of(layoutFile, textFile)) {
        if (Files.exists(file)) {
          Files.move(file, folder.resolve(file.getFileName()));
        }
      }
      return folder;
    } catch (IOException e) {
      throw new Failure(Failure.Kind.USAGE, "cannot set the work aside in " + folder + ": " + e, e);
    }
  }

  private Path unusedName(String ending) {
    Path folder = textFile.toAbsolutePath().normalize().resolveSibling("set-aside");
    int number = 1;
    while (Files.exists(folder.resolve(number + ending))) {
      number++;
    }
    return folder.resolve(number + ending);
  }

  @Override
  public void close() {
    writer.shutdown();
    writeLayout();
  }

  private synchronized void writeLayout() {
    StoredLayout layout = waiting.getAndSet(null);
    if (layout != null) {
      write(layoutFile, LayoutFile.toBytes(layout));
    }
  }

  private void write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      JobOnDisk.writeWhole(file, content);
    } catch (IOException e) {
      notices.accept("Cannot keep unsaved work in " + file + ", so save often: " + e);
    }
  }
}
