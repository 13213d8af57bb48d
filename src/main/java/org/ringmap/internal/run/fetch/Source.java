package org.ringmap.internal.run.fetch;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something to download, as a job gives it. In the address and in the values of the headers, {@code
 * ${NAME}} stands for an environment variable, so a source holds no key and is safe to store.
 */
public record Source(String url, Map<String, String> headers) {
  /** Each statement of a query ends with a semicolon, and one is "out". */
  private static final Pattern OVERPASS =
      Pattern.compile("(.*)[?&]data=(?=.*out.*(?:;|%3[Bb]))(?!.*%(?!\\p{XDigit}{2}))([^&#$]*)");

  public Source {
    headers = Collections.unmodifiableMap(new TreeMap<>(headers));
  }

  public Source(String url) {
    this(url, Map.of());
  }

  /** A query to an Overpass server, which takes it as the parameter {@code data}. */
  public static Source ofQuery(String server, String query) {
    String data = URLEncoder.encode(query, StandardCharsets.UTF_8).replace("+", "%20");
    return new Source(server + (server.contains("?") ? "&" : "?") + "data=" + data);
  }

  /** The query in an address of an Overpass server, and else null. */
  public @Nullable String query() {
    Matcher parts = OVERPASS.matcher(url);
    return parts.matches() ? URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8) : null;
  }

  /** The address without its {@link #query}. */
  public String server() {
    return OVERPASS.matcher(url).replaceFirst("$1");
  }

  /** Whether an input is an address rather than a path. */
  public static boolean isUrl(String input) {
    return input.regionMatches(true, 0, "http://", 0, 7)
        || input.regionMatches(true, 0, "https://", 0, 8);
  }

  /** The address for messages: without password and query, in case a key was typed into them. */
  @Override
  public String toString() {
    return url.replaceFirst("//[^/]*@", "//").replaceFirst("(?s)[?#].*", "");
  }
}
