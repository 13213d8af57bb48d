package org.ringmap.internal.run.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The last maps that were published, in {@code .ringmap/NAME/drafts}. Someone may be finishing a
 * copy of any of them, and what they have changed can only be told beside the map as it was.
 */
public final class Drafts {
  /** Of each map. */
  private static final int KEPT = 30;

  private static final String ENDING = ".draft.zip";

  /** What follows a file's number. */
  private static final int NUMBER_LENGTH = "000001-".length();

  private Drafts() {}

  /** The name under which a draft is put among an edition's files. */
  public static String name(String map, String seal) {
    return map + "." + seal.substring(0, 16) + ENDING;
  }

  static boolean isOne(String name) {
    return name.endsWith(ENDING);
  }

  /** Those of all maps in an output folder, the newest of each first. */
  public static List<Path> in(Path output) {
    return under(output.resolve(".ringmap"));
  }

  private static List<Path> under(Path folder) {
    try (Stream<Path> files = Files.walk(folder, 3)) {
      return files
          .filter(file -> name(file).matches("\\d{6}-.*") && isOne(name(file)))
          .sorted(Comparator.<Path>reverseOrder())
          .toList();
    } catch (IOException | UncheckedIOException none) {
      return List.of();
    }
  }

  /** The name of the map that a stored draft is of. */
  public static String mapOf(Path draft) {
    return name(draft).substring(NUMBER_LENGTH).replaceFirst("\\.\\w+\\.draft\\.zip$", "");
  }

  /** Adds one as the newest, and lets the oldest go. */
  static void keep(Path own, String name, byte[] content, Disk disk) throws IOException {
    Path folder = Files.createDirectories(own.resolve("drafts"));
    List<Path> stored = under(folder);
    int number =
        stored.isEmpty()
            ? 1
            : Integer.parseInt(name(stored.get(0)).substring(0, NUMBER_LENGTH - 1)) + 1;
    Path target = folder.resolve(String.format(Locale.ROOT, "%06d-%s", number, name));
    List<Path> older = stored.stream().filter(file -> mapOf(file).equals(mapOf(target))).toList();
    if (!older.isEmpty() && name(older.get(0)).endsWith(name)) {
      return;
    }
    Path unfinished = folder.resolve("unfinished");
    disk.write(unfinished, content);
    disk.move(unfinished, target);
    for (int i = 0; i < older.size(); i++) {
      if (i >= KEPT - 1 || name(older.get(i)).endsWith(name)) {
        Files.delete(older.get(i));
      }
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
