package org.ringmap.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringmap.internal.export.artwork.Artwork;
import org.ringmap.internal.export.artwork.Origin;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.publish.Drafts;
import org.ringmap.internal.run.publish.SvgSeal;
import org.ringmap.internal.support.diagnostics.Failure;

/** Keeps and finds the maps that a user's finished SVG may have begun as. */
final class Origins {
  /** The file that holds the origin of a map's artwork, for as long as that is in use. */
  static final String IN_USE = ".origin.zip";

  /** A seal stands within this many bytes of a file's start. */
  private static final int HEAD = 200;

  private Origins() {}

  /**
   * The likelier first: the one in use, and then drafts and unedited maps in the output folder,
   * beside the layout that the job follows, and beside the user's file.
   */
  static List<Supplier<Optional<Origin>>> candidates(Job job, Path finished) {
    List<Supplier<Optional<Origin>>> candidates = new ArrayList<>();
    Stream.of(job.output().resolve(job.name()), job.settings().get(Keys.PREVIOUS), finished)
        .filter(Objects::nonNull)
        .map(file -> file.toAbsolutePath().normalize().getParent())
        .distinct()
        .forEach(
            folder -> {
              List<Path> files = files(folder);
              Comparator<Path> ownFirst =
                  Comparator.comparing(file -> !name(file).startsWith(job.name() + "."));
              Stream.concat(
                      files.stream().filter(file -> name(file).endsWith(IN_USE)).sorted(ownFirst),
                      drafts(folder, job).stream())
                  .forEach(file -> candidates.add(() -> Origin.read(file)));
              files.stream()
                  .filter(
                      file ->
                          name(file)
                              .matches("(?!.*\\.(changes|index|debug.*|alternatives)\\.).*\\.svg"))
                  .sorted(ownFirst)
                  .forEach(file -> candidates.add(() -> unedited(file)));
            });
    return candidates;
  }

  /** Those of the job's map, or of the map that it is an edition of. Failing these, any. */
  private static List<Path> drafts(Path folder, Job job) {
    List<Path> all = Drafts.in(folder);
    List<Path> own =
        all.stream()
            .filter(draft -> (job.name() + "-").startsWith(Drafts.mapOf(draft) + "-"))
            .toList();
    return own.isEmpty() ? all : own;
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** An SVG just as Ringmap published it, if it carries nobody's work. */
  private static Optional<Origin> unedited(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] svg =
          SvgSeal.in(in.readNBytes(HEAD)).isEmpty() ? new byte[0] : Files.readAllBytes(file);
      String text = new String(svg, UTF_8);
      if (!SvgSeal.isIntact(svg) || text.contains(" " + Artwork.MARK + "=")) {
        return Optional.empty();
      }
      Path network =
          file.resolveSibling(
              name(file).replaceFirst("(\\.(new|alternative)(-\\d+)?)?\\.svg$", ".network.json"));
      return Optional.of(
          new Origin(SvgSeal.without(text), () -> network(network), SvgSeal.in(svg), false, ""));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Network> network(Path file) {
    try {
      return Optional.of(NetworkFile.read(file));
    } catch (Failure missing) {
      return Optional.empty();
    }
  }

  /** A map that is drawn now, to stand in for an origin that was not kept. */
  static Origin drawn(Scene scene, Network network) {
    byte[] svg = Svg.write(scene);
    return new Origin(
        new String(svg, UTF_8), () -> Optional.of(network), SvgSeal.of(svg), false, "");
  }

  /**
   * The drafts to keep with a new map, by their names: its own, and that of the SVG which it
   * replaces, if that is from a release that kept none.
   */
  static Map<String, byte[]> drafts(Job job, Scene scene, Network network, byte[] published) {
    List<Origin> origins = new ArrayList<>();
    if (Drafts.in(job.output()).stream()
        .noneMatch(draft -> Drafts.mapOf(draft).equals(job.name()))) {
      for (String ending : List.of(".svg", ".new.svg")) {
        unedited(job.output().resolve(job.name() + ending)).ifPresent(origins::add);
      }
    }
    String svg = new String(Svg.write(scene), UTF_8);
    origins.add(new Origin(svg, () -> Optional.of(network), SvgSeal.of(published), true, ""));
    Map<String, byte[]> drafts = new LinkedHashMap<>();
    origins.forEach(origin -> drafts.put(Drafts.name(job.name(), origin.seal()), origin.toBytes()));
    return drafts;
  }
}
