package org.ringmap.internal.run.fetch;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.core5.net.URIBuilder;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;

/** Chooses a proxy by {@code HTTPS_PROXY}, {@code HTTP_PROXY} and {@code NO_PROXY}. */
record Proxies(Map<String, String> environment) {
  private static final int HTTP_PORT = 80;
  private static final int SOCKS_PORT = 1080;
  private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d{1,5})");
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{1,3}\\.){3}\\d{1,3}|[\\da-f:]*:[\\da-f:]*");

  record Proxy(boolean socks, String host, int port, @Nullable PasswordAuthentication login) {}

  /** Null if the environment has none for the address, or if Java's own properties name one. */
  @Nullable Proxy to(URI target) {
    String variable = variable(target);
    if (variable == null || isExempt(Request.host(target), Request.port(target))) {
      return null;
    }
    URIBuilder proxy = address(variable);
    boolean socks = proxy.getScheme().startsWith("socks");
    int usualPort = socks ? SOCKS_PORT : HTTP_PORT;
    int port = proxy.getPort() < 0 ? usualPort : proxy.getPort();
    return new Proxy(socks, proxy.getHost(), port, login(proxy.getUserInfo()));
  }

  private static @Nullable PasswordAuthentication login(@Nullable String userInfo) {
    if (userInfo == null) {
      return null;
    }
    String[] parts = (userInfo.contains(":") ? userInfo : userInfo + ":").split(":", 2);
    return new PasswordAuthentication(parts[0], parts[1].toCharArray());
  }

  /** The variable that names the proxy for an address, if one does. */
  @Nullable String variable(URI target) {
    String scheme = target.getScheme().toLowerCase(Locale.ROOT);
    return System.getProperty(scheme + ".proxyHost") == null ? named(scheme + "_proxy") : null;
  }

  /** In lower case, or else in capitals. */
  private @Nullable String named(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .filter(each -> !environment.getOrDefault(each, "").isBlank())
        .findFirst()
        .orElse(null);
  }

  /** The message does not quote the value, which may hold a password. */
  private URIBuilder address(String variable) {
    String value = environment.getOrDefault(variable, "").strip();
    Failure unusable =
        Failure.usage(
            "the environment variable "
                + variable
                + " names no usable proxy. Write it as http://host:port or socks5://host:port.");
    try {
      URIBuilder proxy = new URIBuilder(value.contains("://") ? value : "http://" + value);
      if (proxy.getHost() == null
          || proxy.getPort() > 0xffff
          || !proxy.getScheme().matches("http|socks5?h?")) {
        throw unusable;
      }
      return proxy;
    } catch (URISyntaxException e) {
      throw unusable;
    }
  }

  /** Whether {@code NO_PROXY} has the host, a domain above it, or a range of addresses with it. */
  boolean isExempt(String host, int port) {
    String variable = named("no_proxy");
    String own = bare(host);
    for (String entry :
        environment.getOrDefault(variable == null ? "" : variable, "").split("[,\\s]+", -1)) {
      Matcher withPort = HOST_AND_PORT.matcher(entry);
      boolean hasPort = withPort.matches();
      String name = bare(hasPort ? withPort.group(1) : entry).replaceFirst("^\\*?\\.", "");
      boolean named = name.equals("*") || own.equals(name) || own.endsWith("." + name);
      if ((named || isInRange(own, name))
          && (!hasPort || Integer.parseInt(withPort.group(2)) == port)) {
        return true;
      }
    }
    return false;
  }

  private static String bare(String host) {
    return host.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]|\\.$", "");
  }

  /** Only a numeric host can be in a range such as 10.0.0.0/8, so no name is looked up. */
  private static boolean isInRange(String host, String range) {
    String[] parts = range.split("/", -1);
    if (parts.length != 2 || !parts[1].matches("\\d{1,3}")) {
      return false;
    }
    byte[] own = numeric(host);
    byte[] base = numeric(parts[0]);
    int free = 8 * own.length - Integer.parseInt(parts[1]);
    return own.length > 0
        && own.length == base.length
        && new BigInteger(1, own).xor(new BigInteger(1, base)).bitLength() <= free;
  }

  /** Empty for a name. */
  private static byte[] numeric(String host) {
    if (!NUMERIC.matcher(host).matches()) {
      return new byte[0];
    }
    if (!host.contains(":")) {
      byte[] bytes = new byte[4];
      String[] numbers = host.split("\\.", -1);
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) Integer.parseInt(numbers[i]);
      }
      return bytes;
    }
    try {
      return InetAddress.getAllByName("[" + host + "]")[0].getAddress();
    } catch (UnknownHostException malformed) {
      return new byte[0];
    }
  }
}
