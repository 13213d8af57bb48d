package org.ringmap.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ringmap.internal.run.Failures;
import org.ringmap.internal.run.Listener;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * Serves the editor of one job on 127.0.0.1.
 *
 * <p>It answers only requests that the {@link Gate} lets in. It serves its own page from the jar,
 * and no request can name a file: it reads the job with what that names, and writes the job and its
 * output.
 */
public final class EditorServer implements AutoCloseable {
  private static final int MOST_REQUEST_BYTES = 1 << 20;
  private static final Pattern RESOURCE =
      Pattern.compile("(editor|export/html)/[a-z-]+\\.(js|css)");

  /** Artwork has style attributes. Nothing in them can load a thing from elsewhere. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " style-src-attr 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  @SuppressWarnings("ArrayRecordComponent") // It is only sent, never compared or kept.
  private record Reply(int status, String type, byte[] body) {
    static Reply text(int status, String text) {
      return new Reply(status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
    }

    static Reply json(JsonNode json) throws IOException {
      return new Reply(200, "application/json", MAPPER.writeValueAsBytes(json));
    }
  }

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Gate gate;
  private final Activity activity;
  private final Consumer<Throwable> faults;
  private final CompletableFuture<EditorApi> api = new CompletableFuture<>();

  /**
   * Begins to listen. The page shows the progress of {@link #open} until that has ended.
   *
   * @param port 0 for any that is free
   * @param faults hears of those in Ringmap itself, which the page shows without their trace
   */
  public EditorServer(int port, Listener console, Consumer<Throwable> faults) {
    this.faults = faults;
    // Without this, an answer in two packets waits 40 ms for the first to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException e) {
      throw new Failure(
          Failure.Kind.USAGE,
          "cannot listen on port "
              + port
              + ": "
              + e.getMessage()
              + ". Choose another, or --port 0 for any.",
          e);
    }
    gate = new Gate(server.getAddress().getPort());
    activity = new Activity(console);
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  /** With its token. */
  public String address() {
    return gate.address();
  }

  /** Draws the job's map, or fails as a run would. */
  public void open(Path job) {
    try {
      api.complete(new EditorApi(job, activity, this::explain));
    } catch (RuntimeException | Error e) {
      api.completeExceptionally(e);
      throw e;
    }
  }

  @Override
  public void close() {
    // A page that waits for a map which has failed is given a second to hear why.
    server.stop(api.isCompletedExceptionally() ? 1 : 0);
    threads.shutdown();
    if (api.isDone() && !api.isCompletedExceptionally()) {
      api.join().close();
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        Optional<String> path = gate.admit(exchange.getRequestURI(), exchange.getRequestHeaders());
        reply =
            path.isEmpty()
                ? Reply.text(403, "Open the whole address that `ringmap edit` printed.")
                : reply(path.get(), exchange);
      } catch (JsonProcessingException e) {
        reply = Reply.text(400, "the request is not JSON.");
      } catch (RuntimeException e) {
        reply = Reply.text(500, explain(e));
      }
      Map.of(
              "Content-Type", reply.type(),
              "Content-Security-Policy", POLICY,
              "Cache-Control", "no-store",
              "Referrer-Policy", "same-origin",
              "X-Content-Type-Options", "nosniff")
          .forEach(exchange.getResponseHeaders()::set);
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status(), head ? -1 : reply.body().length);
      exchange.getResponseBody().write(reply.body(), 0, head ? 0 : reply.body().length);
    }
  }

  private Reply reply(String path, HttpExchange exchange) throws IOException {
    boolean command = path.startsWith("api/");
    if (!exchange.getRequestMethod().equals(command ? "POST" : "GET")) {
      return Reply.text(405, "that takes another method.");
    }
    if (command) {
      byte[] body = exchange.getRequestBody().readNBytes(MOST_REQUEST_BYTES + 1);
      return body.length > MOST_REQUEST_BYTES
          ? Reply.text(413, "the request is too large.")
          : command(path.substring("api/".length()), MAPPER.readTree(body));
    }
    Optional<Reply> found = Optional.empty();
    if (path.isEmpty()) {
      found =
          resource("editor/index.html")
              .map(
                  page ->
                      new Reply(
                          200,
                          "text/html; charset=utf-8",
                          new String(page, UTF_8).replace("TOKEN", gate.token()).getBytes(UTF_8)));
    } else if (path.startsWith("download.")) {
      found =
          api.join()
              .export(path.substring("download".length()))
              .map(bytes -> new Reply(200, "application/octet-stream", bytes));
    } else if (RESOURCE.matcher(path).matches()) {
      String type = path.endsWith(".js") ? "text/javascript" : "text/css";
      found = resource(path).map(bytes -> new Reply(200, type + "; charset=utf-8", bytes));
    }
    return found.orElseGet(() -> Reply.text(404, "there is no such page."));
  }

  private Reply command(String name, JsonNode request) throws IOException {
    if (name.equals("stop")) {
      activity.stop();
    }
    return Reply.json(
        switch (name) {
          case "stop", "progress" -> activity.toJson();
          case "try" -> api.join().trial(request);
          case "savings" -> api.join().savings(request);
          default -> api.join().command(name, request);
        });
  }

  private String explain(Throwable thrown) {
    Failure failure = Failures.explain(thrown);
    if (failure.kind() == Failure.Kind.INTERNAL && !api.isCompletedExceptionally()) {
      faults.accept(thrown);
    }
    return String.valueOf(failure.getMessage());
  }

  private static Optional<byte[]> resource(String path) throws IOException {
    try (InputStream in = EditorServer.class.getResourceAsStream("/org/ringmap/internal/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }
}
