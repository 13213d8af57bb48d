package org.ringmap.internal.run.fetch;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.cookie.CookieStore;
import org.apache.hc.client5.http.impl.auth.CredentialsProviderBuilder;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Apache HttpClient, set up for one request. Redirects and retries are the caller's. */
final class Client implements AutoCloseable {
  private final CloseableHttpClient http;
  private final HttpGet request;
  private final Proxies.@Nullable Proxy socks;

  /** The cookies are those that servers have set on the way here. */
  Client(
      URI target,
      Map<String, String> headers,
      CookieStore cookies,
      Proxies proxies,
      FetchLimits limits) {
    request = new HttpGet(target);
    request.setHeader(HttpHeaders.ACCEPT, "*/*");
    headers.forEach(request::setHeader);
    Header ownCookie = request.getFirstHeader(HttpHeaders.COOKIE);
    request.removeHeaders(HttpHeaders.COOKIE);

    Timeout silence = Timeout.of(limits.silence());
    PoolingHttpClientConnectionManagerBuilder connections =
        PoolingHttpClientConnectionManagerBuilder.create()
            .setTlsSocketStrategy(DefaultClientTlsStrategy.createSystemDefault())
            .setDefaultConnectionConfig(
                ConnectionConfig.custom()
                    .setConnectTimeout(silence)
                    .setSocketTimeout(silence)
                    .build());
    SocketConfig.Builder socket = SocketConfig.custom().setSoTimeout(silence);
    HttpClientBuilder builder =
        HttpClientBuilder.create()
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .setUserAgent("Ringmap")
            .setDefaultCookieStore(cookies)
            .setDefaultCookieSpecRegistry(name -> context -> new VerbatimCookies())
            .setDefaultRequestConfig(
                RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
            .addRequestInterceptorLast((sent, body, context) -> addCookie(sent, ownCookie));

    Proxies.Proxy proxy = proxies.to(target);
    socks = proxy != null && proxy.socks() ? proxy : null;
    if (socks != null) {
      socket.setSocksProxyAddress(new InetSocketAddress(socks.host(), socks.port()));
      connections.setDnsResolver(new LeftToTheProxy());
    } else if (proxy != null) {
      HttpHost host = new HttpHost(proxy.host(), proxy.port());
      builder.setProxy(host);
      PasswordAuthentication login = proxy.login();
      if (login != null) {
        builder.setDefaultCredentialsProvider(
            CredentialsProviderBuilder.create()
                .add(host, login.getUserName(), login.getPassword())
                .build());
      }
    } else if (proxies.variable(target) == null) {
      builder.setProxySelector(ProxySelector.getDefault());
    }
    http =
        builder
            .setConnectionManager(connections.setDefaultSocketConfig(socket.build()).build())
            .build();
  }

  /** The answer can be read until this is closed. */
  ClassicHttpResponse send() throws IOException {
    PasswordAuthentication login = socks == null ? null : socks.login();
    if (login == null) {
      return http.executeOpen(null, request, null);
    }
    // Java's SOCKS sockets take a login only from the one authenticator of the whole process.
    synchronized (Client.class) {
      Authenticator before = Authenticator.getDefault();
      Thread sender = Thread.currentThread();
      Authenticator.setDefault(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return sender.equals(Thread.currentThread()) ? login : null;
            }
          });
      try {
        return http.executeOpen(null, request, null);
      } finally {
        Authenticator.setDefault(before);
      }
    }
  }

  /** Hangs up without reading the rest of the answer, which may have no end. */
  @Override
  public void close() {
    request.cancel();
    http.close(CloseMode.IMMEDIATE);
  }

  /** The client would leave out the servers' cookies from a request that has the job's own. */
  private static void addCookie(HttpRequest sent, @Nullable Header own) {
    if (own != null) {
      Header due = sent.getFirstHeader(HttpHeaders.COOKIE);
      sent.setHeader(
          HttpHeaders.COOKIE, own.getValue() + (due == null ? "" : "; " + due.getValue()));
    }
  }

  /** Behind a SOCKS proxy this machine may be unable to look up any name. */
  private static final class LeftToTheProxy extends SystemDefaultDnsResolver {
    @Override
    public List<InetSocketAddress> resolve(String host, int port) {
      return List.of(InetSocketAddress.createUnresolved(host, port));
    }
  }
}
