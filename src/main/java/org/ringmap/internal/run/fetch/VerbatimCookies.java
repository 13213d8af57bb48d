package org.ringmap.internal.run.fetch;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.apache.hc.client5.http.cookie.Cookie;
import org.apache.hc.client5.http.cookie.CookieOrigin;
import org.apache.hc.client5.http.cookie.CookieSpec;
import org.apache.hc.client5.http.cookie.MalformedCookieException;
import org.apache.hc.client5.http.cookie.SetCookie;
import org.apache.hc.client5.http.impl.cookie.RFC6265LaxSpec;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.message.BasicHeader;

/** HttpClient's rules for cookies, but a value goes back with its quotes, as from a browser. */
final class VerbatimCookies implements CookieSpec {
  private final CookieSpec rules = new RFC6265LaxSpec();

  @Override
  public List<Cookie> parse(Header header, CookieOrigin origin) throws MalformedCookieException {
    List<Cookie> cookies = rules.parse(header, origin);
    String value = header.getValue().split(";", 2)[0].replaceFirst("[^=]*=", "").strip();
    cookies.forEach(cookie -> ((SetCookie) cookie).setValue(value));
    return cookies;
  }

  @Override
  public void validate(Cookie cookie, CookieOrigin origin) throws MalformedCookieException {
    rules.validate(cookie, origin);
  }

  @Override
  public boolean match(Cookie cookie, CookieOrigin origin) {
    return rules.match(cookie, origin);
  }

  @Override
  public List<Header> formatCookies(List<Cookie> cookies) {
    String pairs =
        cookies.stream().map(each -> each.getName() + "=" + each.getValue()).collect(joining("; "));
    return List.of(new BasicHeader(HttpHeaders.COOKIE, pairs));
  }
}
