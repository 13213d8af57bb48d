package org.ringmap.internal.support.cache;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where this user's system keeps what can be made again. */
public final class UserCache {
  private UserCache() {}

  /** {@code RINGMAP_CACHE}, or else the system's usual place. It may not exist yet. */
  public static Path folder() {
    Path chosen = variable("RINGMAP_CACHE");
    if (chosen != null) {
      return chosen;
    }
    String system = System.getProperty("os.name");
    Path home = Path.of(System.getProperty("user.home"));
    if (!home.isAbsolute()) {
      // Java gives "?" for a user whom the system does not list, as in many containers.
      Path named = variable("HOME");
      home = named == null ? Path.of("") : named;
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Caches/ringmap");
    }
    Path caches = variable(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return (caches == null ? home.resolve(".cache") : caches).resolve("ringmap");
  }

  /**
   * A message with each download called by its name alone, as its folders differ from run to run.
   */
  public static String withoutFolders(String message) {
    return message.contains("downloads")
        ? message.replaceAll(
            Pattern.quote(folder().resolve("downloads").toString())
                + ".[\\p{XDigit}-]{36}.(\\.pending[\\p{XDigit}-]{36}.)?",
            "")
        : message;
  }

  private static @Nullable Path variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? null : Path.of(value);
  }
}
