package org.ringmap.internal.support.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * What is known of the code pages of inputs that are not Unicode.
 *
 * @param stated the one that the user gives for all of them
 * @param earlier those in which a job's last run read them, by the input's file name
 */
public record Encoding(@Nullable Charset stated, Map<String, Charset> earlier) {
  public static final Encoding UNKNOWN = new Encoding(null, Map.of());

  private static final String WARNING = "not-utf-8";

  /** The warning, with the input's file name and the code page. Reports keep it in these words. */
  private static final Pattern READ_AS =
      Pattern.compile("([^/\\\\]+?)(?:: \\S+)? is not UTF-8, and was read as (\\S+)\\. ");

  public Encoding {
    earlier = Collections.unmodifiableMap(new TreeMap<>(earlier));
  }

  /** Takes any name that Java knows, or the bare number of a Windows code page. */
  public static Encoding named(String name) {
    String word = name.strip();
    try {
      return new Encoding(
          Charset.forName(word.matches("\\d{3,4}") ? "windows-" + word : word), Map.of());
    } catch (IllegalArgumentException e) {
      throw Failure.usage(
          "'" + name + "' is not a known encoding. Write it like windows-1250, Shift_JIS or GBK.");
    }
  }

  /** The code pages that a report's warnings name. One that is missing or damaged names none. */
  public static Encoding reportedIn(Path report) {
    Map<String, Charset> earlier = new TreeMap<>();
    try {
      for (JsonNode warning : JsonFile.MAPPER.readTree(report.toFile()).path("warnings")) {
        for (JsonNode detail : warning.path("details")) {
          Matcher said = READ_AS.matcher(detail.asText());
          if (warning.path("code").asText().equals(WARNING) && said.find()) {
            earlier.putIfAbsent(
                said.group(1), Charset.forName(said.group(2).replace("Shift_JIS", "windows-31j")));
          }
        }
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      return UNKNOWN;
    }
    return new Encoding(null, earlier);
  }

  /** Null if it is to be detected. */
  public @Nullable Charset codePageOf(Path input) {
    return codePageOf(String.valueOf(input.getFileName()));
  }

  public @Nullable Charset codePageOf(String fileName) {
    return stated != null ? stated : earlier.get(fileName);
  }

  /** Warns if the text is in a code page that was not stated. */
  public void report(String file, TextBytes text, Findings findings) {
    if (stated == null && !text.isUnicode()) {
      String name =
          text.charset().name().replace("windows-31j", "Shift_JIS").replace("x-windows", "windows");
      findings.warn(
          WARNING,
          "%s is not UTF-8, and was read as %s. If names look wrong, give its code page with --encoding."
              .formatted(file, name));
    }
  }
}
