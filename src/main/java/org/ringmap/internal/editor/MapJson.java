package org.ringmap.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.draw.Makeshifts;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.draw.paint.TrackStatus;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.steering.LayoutIndex;
import org.ringmap.internal.layout.steering.RingsAndSpokes;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.read.edits.WishFinder;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobEdition;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.threads.Aside;

/** A draft as the page needs it. The members are described in {@code types.js}. */
final class MapJson {
  private final MapDraft draft;
  private final LayoutIndex index;
  private final RingsAndSpokes grid;

  private MapJson(MapDraft draft) {
    this.draft = draft;
    index = new LayoutIndex(draft.stored().layout());
    grid = new RingsAndSpokes(index);
  }

  /** The draft is the version's own map, or that of the edition if one is named. */
  static ObjectNode of(Version version, String edition, MapDraft draft) {
    Aside<String> svg = Aside.begin(() -> new String(draft.shown(), UTF_8));
    MapJson map = new MapJson(draft);
    JsonNode toml = EditionChange.seenFrom(JobText.values(version.text()), edition);
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", draft.job().name()).put("edition", edition);
    Job job = version.draft().job();
    job.editions().stream().map(JobEdition::name).forEach(json.putArray("editions")::add);
    ArrayNode walks = json.putArray("walks");
    draft
        .network()
        .remarks()
        .walks()
        .forEach(
            walk ->
                walks
                    .addObject()
                    .put("from", walk.from())
                    .put("to", walk.to())
                    .put("minutes", walk.minutes()));
    Lettering.Frame frame = draft.stored().lettering().frame();
    json.putObject("frame")
        .put("x", frame.centreX())
        .put("y", frame.centreY())
        .put("scale", frame.scale())
        .put("pitch", Layout.LINE_PITCH);
    json.set("figures", figures(draft));
    // The job's other keys stay here, since an input's address may hold a secret.
    ObjectNode keys = json.putObject("keys");
    JobChange.OPEN_KEYS.stream()
        .filter(toml::has)
        .sorted()
        .forEach(key -> keys.set(key, toml.get(key)));
    Theme.BUILT_IN.forEach(json.putArray("themes")::add);
    Symbol.words().forEach(json.putArray("symbols")::add);
    map.grid.circles().keySet().forEach(json.putArray("circles")::add);
    map.stations(json.putArray("stations"));
    map.lines(json.putArray("lines"));
    map.tracks(json.putArray("tracks"));
    map.courses(json.putArray("courses"));
    json.set("geography", RealMap.of(draft.network(), draft.geography()));
    List<JobEntry> entries = JobEntry.all(toml.path("edits"), draft, wishes(job, edition, draft));
    ArrayNode decisions = json.putArray("decisions");
    entries.forEach(entry -> decisions.add(entry.toJson(map.index, map.grid)));
    json.set("notes", NoteList.of(draft, entries));
    return json.put("svg", svg.result());
  }

  /** An edition is cut from a layout that meets its wishes, and so has been given none itself. */
  private static List<Wish> wishes(Job job, String edition, MapDraft draft) {
    return job.editions().stream()
        .filter(each -> each.name().equals(edition))
        .map(each -> WishFinder.of(job.edits().and(each.edits()), draft.edited(), new Findings()))
        .findFirst()
        .orElse(draft.steered().wishes());
  }

  private static ObjectNode put(ObjectNode json, Status status) {
    return json.put("status", status.kind().word()).put("note", status.note());
  }

  static ObjectNode figures(MapDraft draft) {
    Makeshifts makeshifts = draft.composition().figures().makeshifts();
    return figures(JsonNodeFactory.instance.objectNode(), draft.proposal())
        .put("led", makeshifts.led())
        .put("smaller", makeshifts.smaller())
        .put("paper", draft.composition().figures().paper())
        .put("namePt", draft.composition().figures().namePt())
        .put("namePtOnA2", draft.composition().figures().namePtOnA2());
  }

  static ArrayNode tracks(MapDraft draft) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    new MapJson(draft).tracks(list);
    return list;
  }

  /** Enough of a map to show it small. */
  static ObjectNode thumbnail(MapDraft draft) {
    ObjectNode json = figures(draft);
    ArrayNode tracks = json.putArray("tracks");
    draft.stored().layout().tracks().forEach(track -> course(tracks.addObject(), track));
    return json;
  }

  private static ObjectNode figures(ObjectNode json, Proposal proposal) {
    return json.put("centre", proposal.centre())
        .put("corners", proposal.quality().corners())
        .put("bearing", proposal.quality().bearing());
  }

  /**
   * A station is written by the name that its feed has for it, which outlives the release of a
   * renaming.
   */
  private void stations(ArrayNode list) {
    Map<String, String> given = new HashMap<>();
    draft.unedited().stations().forEach(station -> given.put(station.id(), station.name()));
    Map<String, Long> namesakes =
        Stream.concat(draft.unedited().stations().stream(), draft.network().stations().stream())
            .map(station -> List.of(station.name(), station.id()))
            .distinct()
            .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting()));
    Map<String, LonLat> real = new HashMap<>();
    draft.network().nodes().stream()
        .filter(node -> node.station() != null)
        .forEach(node -> real.put(node.station(), node.at()));
    for (Station station : draft.network().stations()) {
      String name = given.getOrDefault(station.id(), station.name());
      Place place = index.placesOf(station.id()).get(0);
      ObjectNode json =
          list.addObject()
              .put("id", station.id())
              .put("name", station.name())
              .put("second", station.signage().secondName())
              .put("given", name);
      json.put("word", namesakes.getOrDefault(name, 0L) == 1 ? name : station.id());
      json.put("key", draft.composition().keys().stations().getOrDefault(station.id(), ""));
      put(json, station.signage().status()).put("onward", station.isOnward());
      json.put("plain", index.isPlain(place));
      add(json.putArray("at"), place.at());
      RealMap.add(json.putArray("real"), Objects.requireNonNull(real.get(station.id())));
      if (place.at().radius() > 0) {
        addGroups(json.putArray("groups"), grid.point(place));
      }
      station.signage().symbols().stream()
          .map(Symbol::word)
          .forEach(json.withArray("symbols")::add);
      index.placesOf(station.id()).stream()
          .flatMap(
              part ->
                  index.exits(part).stream()
                      .flatMap(exit -> index.track(exit).runs().stream())
                      .map(Run::line)
                      .filter(line -> !part.notServing().contains(line)))
          .distinct()
          .forEach(json.withArray("lines")::add);
    }
  }

  private void lines(ArrayNode list) {
    Map<String, String> given = new HashMap<>();
    draft.unedited().lines().forEach(line -> given.put(line.id(), line.label()));
    for (Line line : draft.network().lines()) {
      Livery livery = Objects.requireNonNull(draft.composition().keys().lines().get(line.id()));
      String label = given.getOrDefault(line.id(), "");
      boolean unique =
          !label.isBlank() && draft.edited().linesCalled(label).equals(List.of(line.id()));
      put(list.addObject(), livery.status())
          .put("id", line.id())
          .put("word", unique ? label : line.id())
          .put("label", line.label())
          .put("caption", livery.caption())
          .put("color", "#" + line.color())
          .put("key", livery.key());
    }
  }

  private void tracks(ArrayNode list) {
    TrackStatus status = new TrackStatus(index.layout(), draft.network().remarks());
    for (Track track : index.layout().tracks()) {
      ObjectNode json = course(JsonNodeFactory.instance.objectNode(), track);
      json.put("from", index.place(track.from()).station())
          .put("to", index.place(track.to()).station());
      ObjectNode services = json.putObject("services");
      for (Run run : track.runs()) {
        put(services.putObject(run.line()), status.of(run.line(), track))
            .put("towards", run.towards());
      }
      json.putArray("places").add(track.from()).add(track.to());
      ArrayNode groups = json.putArray("groups");
      for (int corner = 0; corner < track.path().size(); corner++) {
        addGroups(groups.addArray(), grid.point(list.size(), corner));
      }
      list.add(json);
    }
  }

  private static ObjectNode course(ObjectNode json, Track track) {
    ArrayNode path = json.putArray("path");
    track.path().forEach(corner -> add(path.addArray(), corner));
    ArrayNode lines = json.putArray("lines");
    track.runs().forEach(run -> lines.insert(0, run.line()));
    return json;
  }

  private void courses(ArrayNode list) {
    for (Courses.Picked course : Courses.of(index)) {
      ArrayNode steps = list.addObject().put("line", course.line()).putArray("steps");
      course
          .steps()
          .forEach(
              step -> steps.addObject().put("track", step.track()).put("forward", step.forward()));
    }
  }

  private void addGroups(ArrayNode pair, int point) {
    pair.add(grid.through(point, Wish.Course.RING)).add(grid.through(point, Wish.Course.SPOKE));
  }

  private static void add(ArrayNode pair, Polar at) {
    pair.add(at.radius()).add(at.angle());
  }
}
