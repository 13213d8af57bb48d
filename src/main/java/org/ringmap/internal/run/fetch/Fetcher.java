package org.ringmap.internal.run.fetch;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.ringmap.internal.support.cache.UserCache;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.Progress;

/** Downloads a source, unless its copy in the cache still holds. */
public final class Fetcher {
  /** Waits between attempts. */
  interface Pause {
    void last(Duration duration) throws InterruptedException;
  }

  private final Path cache;
  private final boolean offline;
  private final FetchLimits usualLimits;
  private final Map<String, String> environment;
  private final Pause pause;

  /** With the user's cache, the usual limits and this process's environment. */
  public Fetcher(boolean offline) {
    this(UserCache.folder().resolve("downloads"), offline, FetchLimits.DEFAULT, System.getenv());
  }

  Fetcher(Path cache, boolean offline, FetchLimits limits, Map<String, String> environment) {
    this(cache, offline, limits, environment, duration -> Thread.sleep(duration.toMillis()));
  }

  Fetcher(
      Path cache,
      boolean offline,
      FetchLimits limits,
      Map<String, String> environment,
      Pause pause) {
    this.cache = cache;
    this.offline = offline;
    this.usualLimits = limits;
    this.environment = environment;
    this.pause = pause;
  }

  /**
   * The present content of a source, or its cached copy if offline. The cache is not changed.
   *
   * @throws Failure of the kind {@code UNAVAILABLE} if the source cannot be had; or {@code USAGE}
   *     for a malformed address or a missing variable
   */
  Download download(Source source, Progress progress) {
    CacheEntry entry = new CacheEntry(cache, source);
    if (offline) {
      if (!entry.hasCopy()) {
        throw unavailable(source + " is not in the cache. Run once without --offline.");
      }
      return Download.cached(source, entry);
    }
    FetchLimits limits = limitsFor(source);
    Secrets secrets = new Secrets(source, environment);
    Request request = new Request(source, secrets, limits, new Proxies(environment));
    progress.stage("Fetching " + source);
    try {
      for (int attempt = 1; ; attempt++) {
        try {
          return attempt(source, request, secrets, entry, progress);
        } catch (FailedAttempt refusal) {
          Interruption.check();
          pause.last(pauseAfter(refusal, attempt, limits));
        }
      }
    } catch (FailedAttempt refusal) {
      String cause = secrets.hiddenIn(String.valueOf(refusal.getMessage()));
      String fallback = entry.hasCopy() ? " --offline uses the last good copy." : "";
      throw unavailable(
          source + " could not be fetched: " + cause + ". " + refusal.mend() + fallback);
    } catch (IOException e) {
      throw Download.unstorable(source, entry, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Interruption.failure();
    }
  }

  private FetchLimits limitsFor(Source source) {
    String query = source.query();
    return query == null ? usualLimits : usualLimits.forQuery(query);
  }

  /** How long to wait before the next attempt; throws if there is to be none. */
  private static Duration pauseAfter(FailedAttempt refusal, int attempt, FetchLimits limits)
      throws FailedAttempt {
    Duration asked = refusal.retryAfter();
    if (asked == null) {
      throw refusal;
    }
    if (asked.compareTo(limits.longestPause()) > 0) {
      throw FailedAttempt.lasting(
          refusal.getMessage() + " and asks to be left for " + asked.toSeconds() + " s",
          refusal.mend());
    }
    if (attempt >= limits.attempts()) {
      throw FailedAttempt.lasting(
          refusal.getMessage() + " (" + attempt + " attempts)", refusal.mend());
    }
    Duration backOff = limits.firstPause().multipliedBy(1L << (attempt - 1));
    return asked.compareTo(backOff) > 0 ? asked : backOff;
  }

  private Download attempt(
      Source source, Request request, Secrets secrets, CacheEntry entry, Progress progress)
      throws IOException, FailedAttempt {
    Validators validators = entry.validators();
    Path file = entry.newPending();
    boolean handedOn = false;
    try {
      try (Response response = request.send(validators)) {
        if (response.confirms(validators)) {
          return Download.cached(source, entry);
        }
        response.saveTo(file, progress);
        validators = response.validators(secrets);
      } catch (IOException e) {
        throw refusal(e, request.route(), limitsFor(source));
      }
      if (Content.of(file) == Content.JSON) {
        secrets.hideIn(file);
      }
      if (entry.holds(file)) {
        entry.accept(file, validators);
        return Download.cached(source, entry);
      }
      handedOn = true;
      return new Download(source, entry, file, validators);
    } finally {
      if (!handedOn) {
        CacheEntry.discard(file);
      }
    }
  }

  private static FailedAttempt refusal(IOException e, String route, FetchLimits limits) {
    if (e instanceof SSLHandshakeException || e instanceof SSLPeerUnverifiedException) {
      return FailedAttempt.lasting(
          "no secure connection could be made (" + e.getMessage() + ")",
          "Check the address, and that Java trusts the server's certificate.");
    }
    if (String.valueOf(e.getMessage()).contains("SOCKS : authentication failed")) {
      return FailedAttempt.lasting(
          "the proxy refused the login",
          "Give it in the proxy's variable, as in socks5://user:password@host:port.");
    }
    String cause = "the connection failed (" + e.getMessage() + ")";
    if (e instanceof SocketTimeoutException) {
      cause = "the server was silent for " + limits.silence().toSeconds() + " s";
    } else if (e instanceof UnknownHostException) {
      cause = "the host is unknown (" + e.getMessage() + ")";
    }
    return FailedAttempt.passing(cause + route, Duration.ZERO);
  }

  /** Without a cause, since the client's messages may quote an address with its key. */
  private static Failure unavailable(String message) {
    return new Failure(Failure.Kind.UNAVAILABLE, message, null);
  }
}
