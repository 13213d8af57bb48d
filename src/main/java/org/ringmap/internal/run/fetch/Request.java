package org.ringmap.internal.run.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.cookie.BasicCookieStore;
import org.apache.hc.client5.http.cookie.CookieStore;
import org.apache.hc.core5.net.URIBuilder;
import org.ringmap.internal.support.diagnostics.Failure;

/** Follows a source to its answer. Its headers and keys go to its own host alone. */
final class Request {
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final String ASK_PUBLISHER = "Check the address with its publisher.";

  private static final Pattern UNFIT =
      Pattern.compile("[{}<>^`\\\\\\x80-\\xff]|%(?!\\p{XDigit}{2})");

  /** The scheme and host if there are any, and the path. */
  private static final Pattern BEFORE_QUERY = Pattern.compile("^((?:\\w+:)?//[^/?#]*|)([^?#]*)");

  private final Secrets secrets;
  private final FetchLimits limits;
  private final Proxies proxies;
  private final URI address;
  private final Map<String, String> headers = new LinkedHashMap<>();

  Request(Source source, Secrets secrets, FetchLimits limits, Proxies proxies) {
    this.proxies = proxies;
    this.secrets = secrets;
    this.limits = limits;
    try {
      address = parse(secrets.fillAddress(source.url()));
      if (!isWeb(address)) {
        throw new URISyntaxException("", "it has no host, or is neither http nor https");
      }
    } catch (URISyntaxException e) {
      // Not given as the cause, since its message quotes the whole address.
      throw Failure.usage(source + " is not a valid address: " + e.getReason() + ".");
    }
    String login = new URIBuilder(address).getUserInfo();
    if (login != null) {
      headers.put(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }
    source.headers().forEach((name, value) -> headers.put(name, secrets.fillHeader(value)));
    headers.forEach(
        (name, value) -> {
          if (!name.matches("[\\w-]+") || !value.matches("[ -~]*")) {
            throw Failure.usage(
                source + ": the header \"" + name + "\" needs a plain name and a one-line value.");
          }
        });
  }

  /** The first answer that is not a redirect. */
  Response send(Validators validators) throws IOException, FailedAttempt {
    CookieStore cookies = new BasicCookieStore();
    URI target = address;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Map<String, String> own = isOwnHost(target) ? headers : Map.of();
      String digest = Validators.digest(target, own);
      Map<String, String> sent = new LinkedHashMap<>(validators.sentWith(digest));
      sent.putAll(own);
      URI withoutLogin = URI.create(target.toString().replaceFirst("^(\\w+://)[^/?#]*@", "$1"));
      Response response =
          Response.of(new Client(withoutLogin, sent, cookies, proxies, limits), digest, limits);
      if (!REDIRECTS.contains(response.status())) {
        return response;
      }
      String location = response.header("Location");
      response.close();
      if (location == null) {
        throw FailedAttempt.lasting("the server redirects without saying where", ASK_PUBLISHER);
      }
      target = redirected(target, location);
    }
    throw FailedAttempt.lasting("the server redirects in a circle", ASK_PUBLISHER);
  }

  /** For a message on a failed connection: the proxy that it went through, or nothing. */
  String route() {
    return proxies.to(address) == null
        ? ""
        : ", by way of the proxy in " + proxies.variable(address);
  }

  /** Where a redirect leads, if it is safe to go there. */
  URI redirected(URI from, String location) throws FailedAttempt {
    URI target;
    try {
      target = resolve(from, escaped(location));
    } catch (URISyntaxException e) {
      throw FailedAttempt.lasting("the server redirects to a malformed address", ASK_PUBLISHER);
    }
    if (!isWeb(target)) {
      throw FailedAttempt.lasting("the server redirects to neither http nor https", ASK_PUBLISHER);
    }
    if (isSecure(from) && !isSecure(target)) {
      throw FailedAttempt.lasting(
          "the server redirects from https to plain http at " + host(target),
          "If you trust that address, give it in the job.");
    }
    return isOwnHost(target) ? target : withoutKeys(target);
  }

  /** Servers often copy the whole query into a redirect. */
  private URI withoutKeys(URI target) throws FailedAttempt {
    String[] parts = target.toString().split("\\?", 2);
    if (secrets.appearIn(parts[0])) {
      throw FailedAttempt.lasting(
          "the server's redirect would give your key to another host",
          "If you trust that host, give its address in the job.");
    }
    if (parts.length == 1) {
      return target;
    }
    String query =
        Arrays.stream(parts[1].split("&", -1))
            .filter(parameter -> !secrets.appearIn(parameter))
            .collect(joining("&"));
    return URI.create(query.isEmpty() ? parts[0] : parts[0] + "?" + query);
  }

  private boolean isOwnHost(URI target) {
    boolean upgraded = port(address) == 80 && port(target) == 443 && isSecure(target);
    return host(target).equalsIgnoreCase(host(address))
        && (upgraded || (port(target) == port(address) && isSecure(target) == isSecure(address)));
  }

  private static URI resolve(URI from, String location) throws URISyntaxException {
    // URI.resolve drops the last segment of the path before a bare query.
    return location.startsWith("?")
        ? parse(from.toString().split("\\?", 2)[0] + location)
        : from.resolve(parse(location));
  }

  /** Servers send what no address may hold, and Java reads each byte of it as a character. */
  private static String escaped(String location) {
    return UNFIT
        .matcher(location.strip())
        .replaceAll(unfit -> "%%%02X".formatted((int) unfit.group().charAt(0)));
  }

  /** Takes the characters that browsers take and {@link URI} does not. */
  private static URI parse(String text) throws URISyntaxException {
    String escaped = text.strip().replace(" ", "%20").replace("|", "%7C").replace("\"", "%22");
    // Brackets may stand round a numeric host and in a query, but not in a path.
    String bracketless =
        BEFORE_QUERY
            .matcher(escaped)
            .replaceFirst(
                parts ->
                    Matcher.quoteReplacement(
                        parts.group(1) + parts.group(2).replace("[", "%5B").replace("]", "%5D")));
    return new URI(new URI(bracketless).toASCIIString());
  }

  private static boolean isWeb(URI uri) {
    return Source.isUrl(uri.toString()) && !host(uri).isEmpty() && port(uri) <= 0xffff;
  }

  private static boolean isSecure(URI uri) {
    return "https".equalsIgnoreCase(uri.getScheme());
  }

  /** Empty if there is none. {@link URI} itself finds no host with an underscore. */
  static String host(URI uri) {
    return Objects.requireNonNullElse(new URIBuilder(uri).getHost(), "");
  }

  static int port(URI uri) {
    int given = new URIBuilder(uri).getPort();
    int usual = isSecure(uri) ? 443 : 80;
    return given < 0 ? usual : given;
  }
}
