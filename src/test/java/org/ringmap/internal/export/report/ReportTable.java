package org.ringmap.internal.export.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Prints a table for docs/figures.md: a row for each report that is given, and their medians. */
public final class ReportTable {
  private record Row(
      String name, double stations, double pt, double level, double corners, double bearing) {
    static Row of(JsonNode report) {
      return new Row(
          report.required("name").asText(),
          report.requiredAt("/counts/stations").asDouble(),
          report.requiredAt("/page/name_pt_on_a2").asDouble(),
          report.requiredAt("/page/level_names").asDouble(),
          report.requiredAt("/quality/corners").asDouble(),
          report.requiredAt("/quality/bearing").asDouble());
    }

    void print() {
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.1f | %.0f%% | %.0f | %.1f° |%n",
          name,
          stations,
          pt,
          100 * level,
          corners,
          bearing);
    }
  }

  private ReportTable() {}

  public static void main(String[] reports) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String file : reports) {
      rows.add(Row.of(new ObjectMapper().readTree(new File(file))));
    }
    System.out.println("| Network | Stations | Names, pt | Level | Corners | Bearing error |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    rows.forEach(Row::print);
    new Row(
            "Median",
            median(rows, Row::stations),
            median(rows, Row::pt),
            median(rows, Row::level),
            median(rows, Row::corners),
            median(rows, Row::bearing))
        .print();
  }

  private static double median(List<Row> rows, ToDoubleFunction<Row> figure) {
    double[] sorted = rows.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
