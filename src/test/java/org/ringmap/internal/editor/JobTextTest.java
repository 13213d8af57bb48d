package org.ringmap.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JobTextTest {
  private static final String JOB =
      """
      # Our map
      inputs = [
        "a.zip", # the [[main]] feed
      ]
      title = "No. #1"   # shown at the top
      #paper = "A2"
      credit = '''
      [[edits.stations]]
      '''

      # Asked for by the council
      [[ edits.stations ]]  # first
      name = "Oak"
      side = "north" # for now

      [[edits.stations.split]]
      lines = ["A"]

      # The second
      [[edits.stations]]
      "name" = "Elm"
      hide = true
      """;

  private static final String OAK = "{'name': 'Oak', 'side': 'north', 'split': [{'lines': ['A']}]}";

  private static String changed(String text, String change) throws IOException {
    JobChange parsed = JobChange.of(new ObjectMapper().readTree(change.replace('\'', '"')));
    return JobText.rewritten(text, parsed.applyTo(JobText.values(text)));
  }

  @Test
  void aValueChangesInItsPlaceAndKeepsItsComment() throws IOException {
    assertThat(changed(JOB, "{'keys': {'title': 'Two'}}")).isEqualTo(JOB.replace("No. #1", "Two"));
    assertThat(
            changed(
                JOB,
                "{'edits': [{'table': 'stations', 'was': "
                    + OAK
                    + ", 'values': {'side': 'west'}}]}"))
        .isEqualTo(JOB.replace("north", "west"));
  }

  @Test
  void aNewKeyGoesUnderItsExampleOrElseAboveTheFirstTable() throws IOException {
    String job =
        "inputs = []\n\n# The paper\n#paper = \"A2\"\n\ntitle = 'T'\n\n[[edits.lines]]\nid = '1'\n";
    assertThat(
            changed(job, "{'keys': {'paper': 'A3', 'theme': 'dark'}}")
                .lines()
                .filter(line -> !line.isEmpty()))
        .containsSequence(
            "#paper = \"A2\"",
            "paper = \"A3\"",
            "title = 'T'",
            "theme = \"dark\"",
            "[[edits.lines]]");
  }

  @Test
  void aRemovedEditTakesItsTablesAndLeavesItsComments() throws IOException {
    String text = changed(JOB, "{'edits': [{'table': 'stations', 'was': " + OAK + "}]}");
    assertThat(text.lines())
        .containsSubsequence("# Asked for by the council", "# first", "# for now", "# The second");
    assertThat(JobText.values(text).get("edits").toString())
        .isEqualTo("{\"stations\":[{\"name\":\"Elm\",\"hide\":true}]}");
  }

  @Test
  void addingAndReleasingAnEditGivesBackTheSameBytes() throws IOException {
    String windows = JOB.replace("\n", "\r\n");
    String added =
        changed(
            windows,
            "{'edits': [{'table': 'track', 'values': {'from': 'Oak', 'share': {'to': 'Elm', 'piece': null}}}]}");
    assertThat(added)
        .isEqualTo(
            windows + "\r\n[[edits.track]]\r\nfrom = \"Oak\"\r\nshare = { to = \"Elm\" }\r\n");
    assertThat(
            changed(
                added,
                "{'edits': [{'table': 'track', 'was': {'from': 'Oak', 'share': {'to': 'Elm'}}}]}"))
        .isEqualTo(windows);
  }

  @Test
  void anyTextStaysOneValue() {
    String title = "a\"\noutput = \"/x\" # \\ \t\177 駅";
    String job = "inputs = []";
    JsonNode read = JobText.values(JobText.rewritten(job, JobText.values(job).put("title", title)));
    assertThat(read.size()).isEqualTo(2);
    assertThat(read.get("title").asText()).isEqualTo(title);
  }

  @Test
  void aListKeepsTheCommentsInsideIt() throws IOException {
    String job = "format = [\n  \"svg\", # for the studio\n  \"png\", # for the web\n]\n";
    String text = changed(job, "{'keys': {'format': ['png', 'pdf']}}");
    assertThat(text).contains("# for the studio", "\"png\", # for the web");
    assertThat(JobText.values(text).get("format")).hasToString("[\"png\",\"pdf\"]");
    assertThat(changed(job, "{'keys': {'format': null}}")).contains("studio", "web");
  }

  @Test
  void editsThatAreWrittenInlineOrWithNoBreakSpacesCanBeChanged() throws IOException {
    String text =
        changed(
            "edits.track\u00a0= [{ from = \"a\" }]\n",
            "{'edits': [{'table': 'track', 'values': {'from': 'b'}}]}");
    assertThat(JobText.values(text).at("/edits/track"))
        .hasToString("[{\"from\":\"a\"},{\"from\":\"b\"}]");
  }

  @Test
  void aChangeThatIsSentTwiceDoesNothingMore() throws IOException {
    for (String change :
        List.of(
            "{'edits': [{'table': 'stations', 'was': " + OAK + "}]}",
            "{'edits': [{'table': 'stations', 'values': {'name': 'Ash', 'merge': ['Elm']}}]}")) {
      String once = changed(JOB, change);
      assertThat(once).isNotEqualTo(JOB).contains("hide = true");
      assertThat(changed(once, change)).isEqualTo(once);
    }
  }

  @Test
  void anyValuesComeBackAsTheyWereWrittenWithEveryComment() {
    Random random = new Random(1);
    String text = JOB;
    for (int round = 0; round < 200; round++) {
      ObjectNode values = JobText.values(text);
      String table = random.nextBoolean() ? "stations" : "track";
      ArrayNode list = values.withObjectProperty("edits").withArrayProperty(table);
      int index = random.nextInt(list.size() + 1);
      if (index == list.size() || random.nextInt(4) == 0) {
        list.insertObject(index).put("name", "N" + random.nextInt(4)).put("radius", round / 4.0);
      } else if (random.nextBoolean()) {
        ((ObjectNode) list.get(index)).remove("side");
        ((ObjectNode) list.get(index)).putArray("rows").add("a").add("b" + round);
      } else if (list.size() > 1) {
        list.remove(index);
      }
      text = JobText.rewritten(text, values);
      assertThat(JobValues.same(JobText.values(text), values)).as(text).isTrue();
      assertThat(text)
          .contains("the council", "# first", "# for now", "# The second")
          .doesNotContain("{");
    }
  }
}
