package org.ringmap.internal.run.fetch;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.Progress;

/** What a server answered. */
final class Response implements AutoCloseable {
  private final Client client;
  private final ClassicHttpResponse answer;
  private final String request;
  private final FetchLimits limits;

  private Response(Client client, ClassicHttpResponse answer, String request, FetchLimits limits) {
    this.client = client;
    this.answer = answer;
    this.request = request;
    this.limits = limits;
  }

  /** Sends the client's request, which is given by its digest, and takes the client over. */
  static Response of(Client client, String request, FetchLimits limits) throws IOException {
    try {
      return new Response(client, client.send(), request, limits);
    } catch (IOException | RuntimeException e) {
      client.close();
      throw e;
    }
  }

  int status() {
    return answer.getCode();
  }

  @Nullable String header(String name) {
    Header header = answer.getFirstHeader(name);
    return header == null ? null : header.getValue();
  }

  /** Whether the server was asked about an earlier answer, and says that it still holds. */
  boolean confirms(Validators earlier) {
    return status() == HttpStatus.SC_NOT_MODIFIED && !earlier.sentWith(request).isEmpty();
  }

  /** Those of this answer, less any that repeat a key. */
  Validators validators(Secrets secrets) {
    Map<String, String> headers = new LinkedHashMap<>();
    headers.computeIfAbsent("If-None-Match", name -> header("ETag"));
    headers.computeIfAbsent("If-Modified-Since", name -> header("Last-Modified"));
    headers.values().removeIf(secrets::appearIn);
    return new Validators(request, headers);
  }

  /** Saves the whole body. */
  void saveTo(Path file, Progress progress) throws IOException, FailedAttempt {
    requireSuccess();
    HttpEntity body = answer.getEntity();
    long promised = body.getContentLength();
    requireWithinLimit(promised);
    long end = System.nanoTime() + limits.deadline().toNanos();
    long received = 0;
    // It is not closed, since that would read it to its end, whatever the limits.
    InputStream in = body.getContent();
    try (OutputStream out = new FileOutputStream(file.toFile())) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        Interruption.check();
        received += count;
        requireWithinLimit(received);
        if (System.nanoTime() - end > 0) {
          throw FailedAttempt.lasting(
              "the download took over " + limits.deadline().toSeconds() + " s",
              "Try again later, or download the file yourself and give its path.");
        }
        write(out, buffer, count, file);
        if (promised > 0) {
          progress.advance(received, promised);
        }
      }
    }
  }

  @Override
  public void close() {
    client.close();
  }

  private static void write(OutputStream out, byte[] buffer, int count, Path file)
      throws FailedAttempt {
    try {
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw FailedAttempt.lasting(
          file + " cannot be written: " + e.getMessage(),
          "Free some space, or set RINGMAP_CACHE to another folder.");
    }
  }

  private void requireSuccess() throws FailedAttempt {
    int status = status();
    String cause = "the server answered HTTP " + status;
    switch (status) {
      case 200, 203 -> {}
      case 401, 403 -> throw FailedAttempt.lasting(cause, "Check that the job sends a valid key.");
      case 400 -> throw FailedAttempt.lasting(cause, "Check the address, and any query in it.");
      case 407 ->
          throw FailedAttempt.lasting(
              "the proxy answered HTTP 407",
              "Give its login in the proxy's variable, as in http://user:password@host:port.");
      case 404, 410 ->
          throw FailedAttempt.lasting(cause, "Check the address; the feed may have moved.");
      default -> {
        boolean busy = status == 202 || status == 408 || status == 429 || status >= 500;
        throw busy
            ? FailedAttempt.passing(cause, retryAfter())
            : FailedAttempt.lasting(cause, "Check the address.");
      }
    }
  }

  /** Given in seconds, or as a date by the server's own clock. */
  private Duration retryAfter() {
    String asked = String.valueOf(header("Retry-After")).strip();
    if (asked.matches("\\d{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(asked));
    }
    Instant then = DateUtils.parseStandardDate(asked);
    Instant sent = DateUtils.parseStandardDate(answer, "Date");
    Instant now = sent == null ? Instant.now() : sent;
    return then == null || then.isBefore(now) ? Duration.ZERO : Duration.between(now, then);
  }

  private void requireWithinLimit(long bytes) throws FailedAttempt {
    if (bytes > limits.maxBytes()) {
      throw FailedAttempt.lasting(
          "it is larger than the limit of " + limits.maxBytes() / 1_000_000 + " MB",
          "Download the file yourself and give its path.");
    }
  }
}
