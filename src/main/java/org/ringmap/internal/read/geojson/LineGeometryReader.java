package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.common.LineFilter;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.track.Polyline;
import org.ringmap.internal.read.track.TrackIndex;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.sets.Groups;

/** Gathers the track features of all the files into lines. */
final class LineGeometryReader {
  private static final Pattern BRANCH =
      Pattern.compile("(.+?)(?:\\s*[-–(:].{3,}|(?i: \\S+ branch))");

  /** What one feature says of one of its lines. */
  private record Mention(
      String label,
      String name,
      String color,
      Mode mode,
      List<String> aliases,
      List<Polyline> strands,
      boolean wanted,
      String network,
      List<String> calls,
      Status status) {}

  private record Identity(String key, Mode mode, String variant, boolean wanted) {}

  private final ReadOptions options;
  private final Where where;
  private final Plane plane;
  private final Findings findings;
  private final List<Mention> mentions = new ArrayList<>();
  private final Tally left = new Tally();

  LineGeometryReader(ReadOptions options, Where where, Plane plane, Findings findings) {
    this.options = options;
    this.where = where;
    this.plane = plane;
    this.findings = findings;
  }

  void add(Layer layer, TrackSchema schema) {
    Traits traits = new Traits(layer, where, options);
    traits.warnIfUndated(findings);
    String key = schema.label();
    String networkKey = layer.find("network");
    LineNames names = new LineNames(key == null ? List.of() : layer.values(key));
    for (Feature feature : layer.features()) {
      Attributes attributes = feature.attributes();
      boolean isArray = attributes.isArray(key);
      List<String> labels = labels(layer, feature, schema, names);
      if (labels.stream().allMatch(String::isEmpty)) {
        left.add("track-without-line", layer.file(), "tracks name no line");
      }
      List<Polyline> strands =
          feature.parts().stream()
              .map(
                  part ->
                      new Polyline(
                          Stream.of(part).map(c -> plane.project(new LonLat(c.x, c.y))).toList()))
              .toList();
      for (int i = 0; i < labels.size(); i++) {
        String status = traits.notInUse(feature, i);
        if (!status.isEmpty()) {
          left.add("not-in-use", layer.file(), "tracks have " + status, labels.get(i));
        } else if (!labels.get(i).isEmpty()) {
          // What is said once of several lines cannot be the name of any one of them.
          int index = i;
          Function<String, String> own =
              k -> labels.size() == 1 || attributes.isArray(k) ? attributes.at(k, index) : "";
          mentions.add(
              new Mention(
                  LineNames.withoutDirection(labels.get(i)),
                  schema.name() == null ? "" : LineNames.longName(own.apply(schema.name())),
                  color(attributes, schema, i, labels.size()),
                  traits.mode(feature, i),
                  schema.aliases().stream().map(own).toList(),
                  strands,
                  where.keeps(layer, feature, isArray ? i : -1),
                  attributes.at(networkKey, i),
                  feature.calls(),
                  traits.status(feature, i)));
        }
      }
    }
  }

  /**
   * The lines in the order of a legend.
   *
   * @param namedByStations whether some station gives this as the name of its line
   */
  List<LineGeometry> routes(Predicate<String> namedByStations) {
    left.report(findings);
    Map<String, List<Mention>> byLabel = new TreeMap<>();
    for (Mention mention : mentions) {
      String key = LineLabels.key(mention.label());
      byLabel
          .computeIfAbsent(key.isEmpty() ? mention.label() : key, k -> new ArrayList<>())
          .add(mention);
    }
    Map<String, String> labels = new TreeMap<>();
    byLabel.forEach((key, group) -> labels.put(key, commonest(group, Mention::label)));
    Map<Identity, List<Mention>> lines = new LinkedHashMap<>();
    byLabel.forEach(
        (key, group) -> {
          String trunk = trunkOf(commonest(group, Mention::label), namedByStations);
          String line = trunk.isEmpty() ? key : LineLabels.key(trunk);
          labels.putIfAbsent(line, trunk);
          Mode usual = usualMode(byLabel.getOrDefault(line, group));
          boolean brand = isBrand(group);
          boolean namesakes = areNamesakes(group);
          Map<List<String>, String> variants = variants(group);
          for (Mention mention : group) {
            String variant =
                brand
                    ? mention.name()
                    : namesakes
                        ? mention.color()
                        : variants.getOrDefault(List.of(mention.network(), mention.color()), "");
            Mode mode = mention.mode() == Mode.UNKNOWN ? usual : mention.mode();
            lines
                .computeIfAbsent(
                    new Identity(line, mode, variant, mention.wanted()), k -> new ArrayList<>())
                .add(mention);
          }
        });
    List<LineGeometry> routes = new ArrayList<>();
    lines.forEach(
        (id, group) -> {
          boolean hasNamesake =
              lines.keySet().stream()
                  .anyMatch(
                      other ->
                          other.key().equals(id.key()) && !other.variant().equals(id.variant()));
          routes.add(
              route(
                  labels.getOrDefault(id.key(), ""),
                  id,
                  hasNamesake ? "(" + id.variant() + ")" : "",
                  group));
        });
    routes.sort(
        Comparator.comparing(LineGeometry::mode)
            .thenComparing(route -> LineLabels.sortKey(route.label())));
    return routes;
  }

  private static List<String> labels(
      Layer layer, Feature feature, TrackSchema schema, LineNames names) {
    Attributes attributes = feature.attributes();
    if (schema.label() == null) {
      return List.of(layer.name());
    }
    // A line with no short name goes by its long one.
    boolean isShortName = Names.key(schema.label()).matches(".*(short.*|refs?)");
    String longName = isShortName ? schema.name() : null;
    if (attributes.isArray(schema.label())) {
      int count = Math.max(attributes.all(schema.label()).size(), attributes.all(longName).size());
      return IntStream.range(0, count)
          .mapToObj(
              i ->
                  attributes.at(
                      SourceText.lineName(attributes.at(schema.label(), i)).isEmpty()
                          ? longName
                          : schema.label(),
                      i))
          .toList();
    }
    String value = SourceText.lineName(attributes.first(schema.label()));
    return value.isEmpty() ? List.of(attributes.first(longName)) : names.split(value);
  }

  private static String color(Attributes attributes, TrackSchema schema, int index, int lines) {
    List<String> colors = TrackSchema.colors(attributes.at(schema.color(), index));
    if (attributes.isArray(schema.color()) && colors.size() == 1) {
      return colors.get(0);
    }
    return colors.size() == lines ? colors.get(index) : "";
  }

  /**
   * "Coast - Harbour Branch" is part of "Coast" where the stations know only "Coast", and "Blue
   * Line (Airport)" always of "Blue Line"; else empty.
   */
  private String trunkOf(String label, Predicate<String> named) {
    Matcher branch = BRANCH.matcher(label);
    if (!branch.matches()) {
      return "";
    }
    boolean oneColor = !LineLabels.color(branch.group(1)).isEmpty();
    if (!oneColor && (named.test(label) || !named.test(branch.group(1)))) {
      return "";
    }
    findings.merged(
        "branch-of-line", "Line " + branch.group(1) + " takes in " + label + " as a branch.");
    return branch.group(1);
  }

  /** Whether a label such as "RE" is shared by lines that each have a name of their own. */
  private static boolean isBrand(List<Mention> group) {
    List<String> names = group.stream().map(Mention::name).distinct().toList();
    return !LineLabels.isSpecific(group.get(0).label())
        && names.stream().noneMatch(name -> Names.alike(name, group.get(0).label()))
        && names.size() > 1
        && names.stream()
            .allMatch(
                one ->
                    names.stream()
                        .allMatch(
                            other -> one.equals(other) || LineLabels.nameTwoLines(one, other)));
  }

  /** Two operators may each have a line 1, with a colour and a long name of its own. */
  private static boolean areNamesakes(List<Mention> group) {
    long colors = group.stream().map(Mention::color).distinct().count();
    return group.stream().noneMatch(m -> m.color().isEmpty() || m.name().isEmpty())
        && group.stream().map(Mention::label).map(LineLabels::key).allMatch(LineNames::isCode)
        && colors == group.stream().map(Mention::name).distinct().count()
        && colors == group.stream().map(m -> List.of(m.color(), m.name())).distinct().count();
  }

  /**
   * Tracks of one name are different lines if their networks or colours differ and they do not run
   * together. Gives a word for each network and colour, which is empty for the first line's.
   */
  private static Map<List<String>, String> variants(List<Mention> group) {
    Map<List<String>, List<Polyline>> tracks = new TreeMap<>(Comparator.comparing(List::toString));
    group.forEach(
        m ->
            tracks
                .computeIfAbsent(List.of(m.network(), m.color()), key -> new ArrayList<>())
                .addAll(m.strands()));
    // What says nothing of itself goes with the first line.
    tracks.remove(List.of("", ""));
    Groups<List<String>> lines = new Groups<>(tracks.keySet());
    tracks.forEach(
        (one, own) ->
            tracks.forEach(
                (other, theirs) -> {
                  boolean differ =
                      Palette.differ(one.get(1), other.get(1))
                          || (!one.get(0).isEmpty()
                              && !other.get(0).isEmpty()
                              && !Names.alike(one.get(0), other.get(0)));
                  if (!lines.together(one, other)
                      && (!differ || new TrackIndex(theirs).carries(own))) {
                    lines.join(one, other);
                  }
                }));
    Map<List<String>, String> variants = new HashMap<>();
    lines.all().stream()
        .skip(1)
        .forEach(line -> line.forEach(key -> variants.put(key, line.get(0).toString())));
    return variants;
  }

  private static Mode usualMode(List<Mention> group) {
    String name = commonest(group, m -> m.mode() == Mode.UNKNOWN ? "" : m.mode().name());
    return name.isEmpty() ? Mode.UNKNOWN : Mode.valueOf(name);
  }

  private LineGeometry route(String label, Identity identity, String variant, List<Mention> group) {
    Set<String> aliases = new LinkedHashSet<>(List.of(label));
    Map<Polyline, Status> strands = new LinkedHashMap<>();
    for (Mention mention : group) {
      aliases.add(mention.label());
      aliases.addAll(mention.aliases());
      mention
          .strands()
          .forEach(
              strand ->
                  strands.merge(strand, mention.status(), (a, b) -> a.kind().isServed() ? a : b));
    }
    aliases.add(LineNames.shortLabel(label));
    aliases.remove("");
    String name = commonest(group, Mention::name);
    // Names that differ from one fragment to the next are those of sections.
    long agreeing = group.stream().filter(m -> m.name().equals(name) || m.name().isEmpty()).count();
    boolean repeats = name.equals(label) || (name.contains(" – ") && label.matches(".* [-–] .*"));
    String color = commonest(group, Mention::color);
    boolean selected =
        identity.wanted()
            && Modes.selects(options.modes(), identity.mode())
            && LineFilter.keeps(options, aliases);
    return new LineGeometry(
        label,
        2 * agreeing > group.size() && !repeats ? name : "",
        color.isEmpty() ? LineLabels.color(label) : color,
        identity.mode(),
        List.copyOf(aliases),
        new TrackIndex(List.copyOf(strands.keySet())),
        List.copyOf(strands.values()),
        variant,
        group.stream().map(Mention::calls).filter(calls -> !calls.isEmpty()).distinct().toList(),
        selected);
  }

  /** The value that most mentions have, whatever their order; empty where none has one. */
  private static String commonest(List<Mention> group, Function<Mention, String> value) {
    return group.stream()
        .map(value)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
