package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** An editor on a free port, and a client that talks to it as the page does. */
final class EditorClient implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final EditorServer server =
      new EditorServer(0, message -> {}, Throwable::printStackTrace);
  private JsonNode map = JSON.nullNode();
  private int revision = -1;

  EditorClient(Path job) {
    server.open(job);
  }

  URI address() {
    return URI.create(server.address());
  }

  String token() {
    return address().getQuery().substring("token=".length());
  }

  /** The last map that the server sent. */
  JsonNode map() {
    return map;
  }

  JsonNode send(String command) throws IOException, InterruptedException {
    return send(command, JSON.createObjectNode());
  }

  JsonNode send(String command, ObjectNode request) throws IOException, InterruptedException {
    if (!request.has("revision")) {
      request.put("revision", revision);
    }
    HttpRequest post =
        HttpRequest.newBuilder(address().resolve("/" + token() + "/api/" + command))
            .POST(HttpRequest.BodyPublishers.ofString(request.toString()))
            .build();
    JsonNode answer =
        JSON.readTree(HTTP.send(post, HttpResponse.BodyHandlers.ofByteArray()).body());
    revision = answer.path("revision").asInt(revision);
    map = answer.has("map") ? answer.get("map") : map;
    return answer;
  }

  /** Sends a change that is written as JSON with single quotes. */
  JsonNode change(String json) throws IOException, InterruptedException {
    return send("change", json);
  }

  JsonNode send(String command, String json) throws IOException, InterruptedException {
    return send(command, (ObjectNode) JSON.readTree(json.replace('\'', '"')));
  }

  /** Adds an edit. One that turns track is made even if it adds corners. */
  JsonNode add(String table, Map<String, ?> values) throws IOException, InterruptedException {
    ObjectNode change = JSON.createObjectNode().put("insists", values.containsKey("run"));
    change
        .putArray("edits")
        .addObject()
        .put("table", table)
        .set("values", JSON.valueToTree(new TreeMap<>(values)));
    return send("change", change);
  }

  @Override
  public void close() {
    server.close();
  }
}
