package org.ringmap.internal.export.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.search.Quality;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Mend;

/**
 * {@code NAME.report.json}. It holds no time, so that the same input gives the same bytes.
 *
 * @param program the version of Ringmap
 * @param alternatives the layouts of the contact sheet, if one was asked for
 * @param audit the counts of the network's audit; empty for a line graph, which has none
 * @param changes since the last map, or null if there was none
 */
public record Report(
    String name,
    String program,
    List<String> inputs,
    Network network,
    Proposal layout,
    Composition.Figures page,
    List<Proposal> alternatives,
    List<Finding> findings,
    List<Doubt> doubts,
    Map<String, Long> audit,
    @Nullable Changes changes) {
  private static final int VERSION = 1;

  public byte[] toBytes() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(separators)
            .withObjectIndenter(indenter)
            .withArrayIndenter(indenter);
    try {
      String json = new ObjectMapper().writer(printer).writeValueAsString(tree());
      return (json + "\n").getBytes(StandardCharsets.UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ObjectNode tree() {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", "ringmap-report").put("version", VERSION);
    root.put("name", name).put("program", program);
    inputs.forEach(root.putArray("inputs")::add);
    root.putObject("counts")
        .put("stations", network.realStations().size())
        .put("lines", network.lines().size())
        .put("links", network.edges().size());
    quality(root.putObject("quality"), layout);
    root.putObject("page")
        .put("paper", page.paper())
        .put("width_mm", rounded(page.widthMm()))
        .put("height_mm", rounded(page.heightMm()))
        .put("name_pt", rounded(page.namePt()))
        .put("smallest_name_pt", rounded(page.smallestNamePt()))
        .put("name_pt_on_a2", rounded(page.namePtOnA2()))
        .put("level_names", rounded(page.level()));
    ArrayNode others = root.putArray("alternatives");
    for (int i = 0; i < alternatives.size(); i++) {
      quality(others.addObject().put("pick", i + 1), alternatives.get(i));
    }
    if (audit.isEmpty()) {
      root.putNull("audit");
    } else {
      audit.forEach(root.putObject("audit")::put);
    }
    findings(root.putArray("warnings"), Finding.Kind.WARNING);
    doubts(root.putArray("doubts"));
    findings(root.putArray("merged"), Finding.Kind.MERGED);
    findings(root.putArray("dropped"), Finding.Kind.DROPPED);
    root.set("changes", changes == null ? root.nullNode() : ChangeList.of(changes));
    return root;
  }

  private static void quality(ObjectNode node, Proposal proposal) {
    Quality quality = proposal.quality();
    node.put("center", proposal.centre())
        .put("corners", quality.corners())
        .put("bearing", rounded(quality.bearing()))
        .put("room_mm", rounded(quality.roomMm()))
        .put("crossings", quality.crossings())
        .put("circles", quality.circles());
  }

  private void findings(ArrayNode list, Finding.Kind kind) {
    for (Finding finding : findings) {
      if (finding.kind() == kind) {
        ObjectNode node =
            list.addObject().put("code", finding.code()).put("count", finding.count());
        finding.details().forEach(node.putArray("details")::add);
      }
    }
  }

  private void doubts(ArrayNode list) {
    for (Doubt doubt : doubts) {
      ObjectNode node =
          list.addObject()
              .put("code", doubt.code())
              .put("weight", rounded(doubt.weight()))
              .put("sentence", doubt.sentence());
      doubt.stations().forEach(node.putArray("stations")::add);
      mend(node.putObject("mend"), doubt.mend());
      if (doubt.alternative() != null) {
        mend(node.putObject("alternative"), doubt.alternative());
      }
    }
  }

  private static void mend(ObjectNode node, Mend mend) {
    node.put("action", mend.action())
        .put("toml", mend.toml())
        .put("option", mend.isEdit() ? null : mend.option());
  }

  private static @Nullable BigDecimal rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).setScale(2, RoundingMode.HALF_UP) : null;
  }
}
