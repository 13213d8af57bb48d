package org.ringmap.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.draw.theme.PageStyle;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.model.backdrop.Zoning;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.backdrop.BackdropSources;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobEdition;
import org.ringmap.internal.run.job.Key;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.run.publish.Digest;
import org.ringmap.internal.support.gis.FileSet;

/**
 * Digests of all that a map depends on, kept as the notes of its edition. They cover contents and
 * not paths or times, so that a job can move to another folder or machine and be current there.
 */
record Fingerprint(Map<String, String> notes) {
  /** The parts, which are compared separately. */
  enum Part {
    /** The program, the job and the theme. */
    RECIPE,
    /** The bytes of the inputs. */
    INPUTS,
    /** The bytes of the files of water and zones. */
    BACKDROP,
    /** The network that the inputs gave, and the zones of its stations. */
    NETWORK,
    /** The names of the inputs, and what is taken from them. */
    SELECTION,
    /** The keys that steer the search for a layout. */
    STEERING,
    /** The paper that was asked for. */
    PAPER,
    /** Present if the map is a job's. */
    JOB,
    /** Present if the layout owes nothing to an earlier one. */
    FRESH,
    /** Present if the network is not the last that a person accepted. */
    UNACCEPTED
  }

  private static final Pattern DATED_HEAD = Pattern.compile("(?s).*osm_base.*?(\"elements\"|/>)");

  /** A feed's tables lie in its folder, or up to two folders down. */
  private static final int FEED_DEPTH = 3;

  /** Keys whose values leave the files as they are, or count by a file's content instead. */
  private static final List<Key<?>> NOT_IN_RECIPE =
      List.of(
          Keys.NAME,
          Keys.OUTPUT,
          Keys.THEME,
          Keys.ARTWORK,
          Keys.CMYK,
          Keys.AREA,
          Keys.WATER,
          Keys.LAND,
          Keys.ZONES,
          Keys.PREVIOUS,
          Keys.FRESH,
          Keys.OFFLINE,
          Keys.ACCEPT_CHANGES);

  private static final List<Key<?>> STEERING_KEYS =
      List.of(Keys.CENTER, Keys.RINGS, Keys.GEOGRAPHY, Keys.EFFORT, Keys.PICK);

  static Fingerprint of(Job job, StageOptions stageOptions, List<Path> inputs) {
    Settings settings = job.settings();
    String area = settings.get(Keys.AREA);
    PageStyle page = stageOptions.theme().page();
    Path profile = settings.get(Keys.CMYK);
    Path previous = settings.isOn(Keys.FRESH) ? null : settings.get(Keys.PREVIOUS);
    return new Fingerprint(
            stageOptions.standing() ? Map.of(Part.JOB.name(), Digest.of("")) : Map.of())
        .with(Part.PAPER, settings.get(Keys.PAPER, "auto") + (page.isUsual() ? "" : page))
        .with(
            Part.RECIPE,
            String.join(
                "\n",
                Program.build(),
                settings.summary(key -> !NOT_IN_RECIPE.contains(key)),
                job.edits().toString(),
                stageOptions.theme().fingerprint() + (profile == null ? "" : content(profile)),
                area == null || MapArea.isBox(area) ? String.valueOf(area) : content(Path.of(area)),
                previous == null ? "" : content(previous)))
        .with(Part.INPUTS, inputs.stream().map(Fingerprint::content).toList().toString())
        .with(
            Part.SELECTION,
            job.inputs().stream().map(Input::shortName).toList()
                + settings.summary(key -> key.group() == Key.Group.NETWORK))
        .with(Part.STEERING, settings.summary(STEERING_KEYS::contains));
  }

  /** The same for a job with its editions. */
  static Fingerprint ofAll(Job job, StageOptions stageOptions, List<Path> inputs) {
    Fingerprint all = of(job, stageOptions, inputs);
    for (JobEdition edition : job.editions()) {
      Job own = job.of(edition);
      Fingerprint print = of(own, StageOptions.of(own), List.of());
      all =
          all.and(Part.RECIPE, own.name() + edition.edits() + print.notes.get(Part.RECIPE.name()));
    }
    return all;
  }

  /** With the water and the zones of a job's editions, beside its own. */
  Fingerprint andBackdropsOfEditions(Job job, Downloads downloads) {
    Fingerprint all = this;
    for (JobEdition edition : job.editions()) {
      all = all.and(Part.BACKDROP, content(Scenery.obtain(job.of(edition), downloads)));
    }
    return all;
  }

  Fingerprint andNetworksOf(Editions editions) {
    Fingerprint all = this;
    for (Editions.Member member : editions.members()) {
      all =
          all.and(
              Part.NETWORK,
              Digest.of(NetworkFile.toBytes(member.edited().network()))
                  + member.scenery().geography().zoning());
    }
    return all;
  }

  private Fingerprint and(Part part, String more) {
    return with(part, notes.get(part.name()) + more);
  }

  Fingerprint withNetwork(Network network, Zoning zoning) {
    return with(Part.NETWORK, Digest.of(NetworkFile.toBytes(network)) + zoning);
  }

  Fingerprint withBackdrop(String content) {
    return with(Part.BACKDROP, content);
  }

  static String content(BackdropSources sources) {
    return Stream.of(sources.water(), sources.land(), sources.zones())
            .map(files -> files.stream().map(Fingerprint::undated).toList())
            .toList()
        + " "
        + sources.zoneFeeds().isEmpty();
  }

  /** Overpass begins each answer with the time, although the water is seldom new. */
  private static String undated(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher head =
          DATED_HEAD.matcher(new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1));
      return head.lookingAt() ? Digest.of(file, head.end()) : content(file);
    } catch (IOException e) {
      return content(file);
    }
  }

  /** With the inputs as they were for another, since they may have changed after being read. */
  Fingerprint withInputsOf(Fingerprint earlier) {
    Map<String, String> all = new HashMap<>(notes);
    all.put(Part.INPUTS.name(), earlier.notes.getOrDefault(Part.INPUTS.name(), ""));
    return new Fingerprint(all);
  }

  /** With a part that is only present or absent. */
  Fingerprint marked(Part part, boolean present) {
    return present ? with(part, "") : this;
  }

  private Fingerprint with(Part part, String value) {
    Map<String, String> more = new HashMap<>(notes);
    more.put(part.name(), Digest.of(value));
    return new Fingerprint(more);
  }

  boolean has(Part part) {
    return notes.containsKey(part.name());
  }

  /** Whether a part is known to be other than it was. */
  boolean differs(Fingerprint last, Part part) {
    return last.has(part) && !matches(last, part);
  }

  boolean matches(Fingerprint other, Part part) {
    String own = notes.get(part.name());
    return own != null && own.equals(other.notes.get(part.name()));
  }

  /** What cannot be read, or is too large, counts as changed. Its reader will explain. */
  static String content(Path input) {
    try (Stream<Path> found = Files.walk(input, FEED_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          (Files.isRegularFile(input)
                  ? FileSet.withSidecars(FileSet.mainFile(input)).stream()
                  : found.filter(Fingerprint::isData))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      for (Path file : files) {
        if (Files.size(file) > Limits.MOST_TABLE_BYTES) {
          return UUID.randomUUID().toString();
        }
      }
      StringBuilder digests = new StringBuilder();
      for (Path file : files) {
        digests.append(input.relativize(file)).append(' ').append(Digest.of(file)).append('\n');
      }
      return digests.toString();
    } catch (IOException | UncheckedIOException e) {
      return UUID.randomUUID().toString();
    }
  }

  /** Not the job or the maps, which may be kept in the same folder as a feed's tables. */
  private static boolean isData(Path file) {
    return String.valueOf(file.getFileName())
        .matches("(?i)[^.].*\\.(txt|csv|shp|dbf|prj|cpg|gpkg|kml|osm|pbf)");
  }
}
