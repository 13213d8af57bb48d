package org.ringmap.internal.cli.realize;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.TextBytes;
import org.ringmap.orthoradial.DirectedEdge;
import org.ringmap.orthoradial.Direction;
import org.ringmap.orthoradial.MalformedGraphException;

/** Reads a representation file, and words what is wrong with one. */
final class RepresentationFile {
  private static final String FORM =
      "Write {\"edges\": [[\"a\", \"b\", \"right\"], ...], \"reference\": [\"a\", \"b\"]}.";
  private static final int LONGEST_QUOTE = 60;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private final Path file;

  RepresentationFile(Path file) {
    this.file = file;
  }

  NamedGraph read() {
    JsonNode root = parse();
    if (root.isMissingNode()) {
      throw error("it is empty. " + FORM);
    }
    JsonNode rows = root.path("edges");
    if (!rows.isArray() || rows.isEmpty()) {
      throw error("it has no list of \"edges\". " + FORM);
    }
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<DirectedEdge> edges = new ArrayList<>();
    for (JsonNode row : rows) {
      edges.add(edge(row, edges.size() + 1, numbers));
    }
    JsonNode reference = root.path("reference");
    if (!startsWithTwoNames(reference, 2)) {
      throw error("it has no \"reference\" with the two ends of an edge. " + FORM);
    }
    return new NamedGraph(
        List.copyOf(numbers.keySet()),
        List.copyOf(edges),
        referenceEnd(reference.get(0), numbers),
        referenceEnd(reference.get(1), numbers));
  }

  /** The error for a graph that this file gave, in the file's names. */
  Failure explain(NamedGraph graph, MalformedGraphException cause) {
    String from = "\"" + graph.names().get(graph.referenceFrom()) + "\"";
    String ends = from + " to \"" + graph.names().get(graph.referenceTo()) + "\"";
    String mend = " Name an edge that points right and has the outer face on its left.";
    return error(
        switch (cause.fault()) {
          case DISCONNECTED ->
              ("the graph is disconnected: no path leads from %s to \"%s\". Join the parts by an"
                      + " edge, or give each its own file.")
                  .formatted(from, graph.names().get(cause.vertex()));
          case REFERENCE_NOT_RIGHT ->
              "the reference edge from " + ends + " does not point right." + mend;
          case REFERENCE_MISSING, UNKNOWN_VERTEX ->
              "the reference edge from " + ends + " is not among the edges." + mend;
        });
  }

  private JsonNode parse() {
    if (Files.isDirectory(file)) {
      throw error("it is a folder. Name the JSON files in it.");
    }
    try (Reader text = TextBytes.of(file).open()) {
      return JSON.readTree(text);
    } catch (NoSuchFileException e) {
      throw error("there is no such file. Check the path.");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      // Jackson's message goes on to tell of its own settings.
      String cause = e.getOriginalMessage().split("[:(]", 2)[0].strip();
      throw error("it is not well-formed JSON" + place + " (" + cause + "). " + FORM);
    } catch (IOException e) {
      throw Failure.badInput(file + ": it cannot be read (" + e + "). Check its permissions.", e);
    }
  }

  private DirectedEdge edge(JsonNode row, int position, Map<String, Integer> numbers) {
    if (!startsWithTwoNames(row, 3)) {
      throw error(
          "edge " + position + " is " + quoted(row) + ". Write [\"from\", \"to\", \"direction\"].");
    }
    int from = numbers.computeIfAbsent(row.get(0).asText(), name -> numbers.size());
    int to = numbers.computeIfAbsent(row.get(1).asText(), name -> numbers.size());
    for (Direction direction : Direction.values()) {
      if (direction.name().equalsIgnoreCase(row.get(2).asText().strip())) {
        return new DirectedEdge(from, to, direction);
      }
    }
    String fault = "edge " + position + " has the direction " + quoted(row.get(2));
    throw error(fault + ". Use \"right\", \"down\", \"left\" or \"up\".");
  }

  private int referenceEnd(JsonNode name, Map<String, Integer> numbers) {
    Integer number = numbers.get(name.asText());
    if (number == null) {
      throw error("the reference names " + quoted(name) + ", which no edge has. Check the name.");
    }
    return number;
  }

  private static boolean startsWithTwoNames(JsonNode list, int size) {
    return list.isArray() && list.size() == size && isName(list.get(0)) && isName(list.get(1));
  }

  private static boolean isName(JsonNode value) {
    return value.isTextual() || value.isIntegralNumber();
  }

  private static String quoted(JsonNode value) {
    String text = value.toString();
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  private Failure error(String causeAndMend) {
    return Failure.badInput(file + ": " + causeAndMend);
  }
}
