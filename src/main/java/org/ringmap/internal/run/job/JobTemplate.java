package org.ringmap.internal.run.job;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.run.fetch.Source;

/** The commented job that {@code init} writes: the keys that were given, and all others to try. */
public final class JobTemplate {
  private static final int MOST_LINES_LISTED = 40;

  private final StringBuilder text = new StringBuilder();
  private final Path folder;

  private JobTemplate(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The text for a job file in {@code folder}; the network supplies its examples. */
  public static String write(Job job, Network network, Path folder) {
    JobTemplate template = new JobTemplate(folder);
    template.head(job, network);
    template.keys(
        job.settings().with(Keys.NAME, job.name()).with(Keys.OUTPUT, job.output().toString()));
    template.edits(network);
    return template.text.toString();
  }

  private void head(Job job, Network network) {
    List<String> lines = network.lines().stream().map(Line::labelOrId).toList();
    text.append(
        """
        # A job for `ringmap run`. Paths are relative to this file.
        # When it was written, it gave %s stations on %s lines:
        # %s%s
        version = %s

        # Paths or http(s) addresses. ${NAME} in an address or a header is taken from the environment:
        #   { url = "https://example.org/gtfs.zip", headers = { Authorization = "Bearer ${TOKEN}" } }
        inputs = %s
        """
            .formatted(
                network.stations().size(),
                lines.size(),
                list(lines.subList(0, Math.min(lines.size(), MOST_LINES_LISTED))),
                lines.size() > MOST_LINES_LISTED ? " and more" : "",
                JobFile.VERSION,
                job.inputs().stream()
                    .map(this::input)
                    .collect(Collectors.joining(", ", "[", "]"))));
  }

  private void keys(Settings settings) {
    for (Key.Group group : Key.Group.values()) {
      text.append("\n## ").append(group.title()).append('\n');
      for (Key<?> key : Keys.all()) {
        if (key.group() == group) {
          // --accept-changes or --offline for this once must not hold for every later run.
          List<String> words = group == Key.Group.RUN ? null : settings.words(key);
          text.append("\n# ").append(key.help()).append('\n');
          text.append(words == null ? "#" : "").append(key.name()).append(" = ");
          text.append(words == null ? key.example() : value(key, words)).append('\n');
        }
      }
    }
  }

  private void edits(Network network) {
    String station = quoted(network.stations().get(0).name());
    text.append(
        """

        ## Edits, which outlive the feed. Keep them last: the keys after a [[table]] belong to it.

        #[[edits.stations]]
        #name = %s
        #rename = "A better name"
        #side = "north-east"

        #[[edits.lines]]
        #name = %s
        #color = "#d7261e"
        """
            .formatted(station, quoted(network.lines().get(0).labelOrId())));
  }

  private String value(Key<?> key, List<String> words) {
    if (key.value().form() == Value.Form.INPUTS) {
      return words.stream()
          .map(
              word ->
                  key.value().choices().contains(word) ? quoted(word) : input(Input.ofWord(word)))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (key.value().form().isPlural()) {
      return list(words);
    }
    String word = words.get(0);
    boolean isPath = key.value().form() == Value.Form.PATH && !key.value().choices().contains(word);
    return quoted(isPath ? relative(Path.of(word)) : word);
  }

  /** An Overpass query is written out, so that it can be read and changed. */
  private String input(Input input) {
    if (input instanceof Input.Local local) {
      return quoted(relative(local.path()));
    }
    Source source = ((Input.Remote) input).source();
    String query = source.query();
    return query == null || query.matches("(?s).*('''|[\\p{Cntrl}&&[^\\n]]).*")
        ? quoted(source.url())
        : "{ url = " + quoted(source.server()) + ", query = '''\n" + query + "''' }";
  }

  /** A path that was given as absolute stays so. */
  private String relative(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    boolean stays = path.isAbsolute() || !absolute.getRoot().equals(folder.getRoot());
    String written = (stays ? absolute : folder.relativize(absolute)).toString();
    return written.isEmpty() ? "." : written.replace(File.separatorChar, '/');
  }

  private static String list(List<String> words) {
    return words.stream().map(JobTemplate::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  /** TOML's basic strings are escaped as JSON's are, and DEL besides. */
  private static String quoted(String word) {
    String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(word));
    return '"' + escaped.replace("\177", "\\u007F") + '"';
  }
}
