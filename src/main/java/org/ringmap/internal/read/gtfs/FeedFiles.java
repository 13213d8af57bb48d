package org.ringmap.internal.read.gtfs;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ChecksumInputStream;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.LineFilter;
import org.ringmap.internal.support.diagnostics.Failure;

/** The tables of a feed in a zip or folder, at any depth and in any case. No table is unpacked. */
final class FeedFiles {
  private static final String KEY_TABLE = "stop_times.txt";
  private static final int DEEPEST_FOLDER = 3;

  private record Member(String path, long size, IOSupplier<InputStream> opener) {
    String folder() {
      return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Spreadsheets save a table as .csv. */
    String table() {
      return path.substring(folder().length())
          .toLowerCase(Locale.ROOT)
          .replaceFirst("\\.csv$", ".txt");
    }
  }

  private final Path path;
  private final Map<String, Member> tables = new HashMap<>();

  private FeedFiles(Path path, List<Member> members, String folder) {
    this.path = path;
    for (Member member : members) {
      if (member.folder().equals(folder)) {
        tables.put(member.table(), member);
      }
    }
  }

  /**
   * Reads each feed of an input: the input itself, or the zips inside it.
   *
   * @param wanted the names of the feeds to take where there are several; empty for all the zips
   */
  static void forEach(Path path, List<String> wanted, Consumer<FeedFiles> action) {
    try {
      if (Files.isDirectory(path)) {
        visit(path, ofFolder(path), wanted, false, action);
      } else {
        visitZip(path, path, wanted, true, action);
      }
    } catch (IOException | UncheckedIOException e) {
      throw Failure.badInput(path + ": cannot be read (" + e.getMessage() + ").", e);
    }
  }

  private static void visitZip(
      Path path, Path file, List<String> wanted, boolean outermost, Consumer<FeedFiles> action)
      throws IOException {
    // Every byte is valid in this charset, so a folder named in a code page does no harm.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      visit(
          path,
          zip.stream().filter(e -> !e.isDirectory()).map(e -> member(zip, e)).toList(),
          wanted,
          outermost,
          action);
    } catch (ZipException | EOFException e) {
      throw Failure.badInput(
          path + ": the zip is truncated or damaged (" + e.getMessage() + "). Download it again.",
          e);
    }
  }

  private static void visit(
      Path path,
      List<Member> members,
      List<String> wanted,
      boolean mayNest,
      Consumer<FeedFiles> action)
      throws IOException {
    List<String> folders = foldersWith(members, KEY_TABLE);
    folders = folders.isEmpty() ? foldersWith(members, "stops.txt") : folders;
    List<Member> zips =
        members.stream()
            .filter(m -> m.table().endsWith(".zip") && !m.table().startsWith("._"))
            .sorted(Comparator.comparing(Member::path))
            .toList();
    if (folders.size() == 1 || folders.contains("")) {
      action.accept(new FeedFiles(path, members, folders.get(0)));
    } else if (!folders.isEmpty() && wanted.isEmpty()) {
      throw Failure.badInput(
          path
              + ": holds several feeds, in "
              + String.join(", ", folders)
              + ". Pick with --feed, or give each as an input of its own.");
    } else if (!folders.isEmpty()) {
      for (String folder : picked(path, folders, wanted)) {
        action.accept(new FeedFiles(inside(path, folder), members, folder));
      }
    } else if (mayNest && !zips.isEmpty()) {
      List<String> names = picked(path, zips.stream().map(Member::path).toList(), wanted);
      visitNested(path, zips.stream().filter(zip -> names.contains(zip.path())).toList(), action);
    } else {
      throw notAFeed(path, members);
    }
  }

  /** A zip cannot be read in place inside another, so each is a temporary file while it is read. */
  private static void visitNested(Path path, List<Member> zips, Consumer<FeedFiles> action)
      throws IOException {
    if (zips.size() > Limits.MOST_NESTED_ZIPS
        || zips.stream().mapToDouble(Member::size).sum() > Limits.MOST_NESTED_BYTES) {
      throw Failure.badInput(
          "%s: the zips inside it are over the limit of %s zips or %s MB in all. Pick with --feed."
              .formatted(path, Limits.MOST_NESTED_ZIPS, Limits.MOST_NESTED_BYTES / 1_000_000));
    }
    for (Member zip : zips) {
      Path copy = Files.createTempFile("ringmap-", ".zip");
      try {
        try (InputStream in = zip.opener().get();
            OutputStream out = Files.newOutputStream(copy)) {
          IOUtils.copyLarge(in, out, 0, zip.size());
        }
        visitZip(inside(path, zip.path()), copy, List.of(), false, action);
      } finally {
        Files.delete(copy);
      }
    }
  }

  /** A feed answers to its path, its file's name with or without .zip, or its folder's name. */
  private static List<String> picked(Path path, List<String> feeds, List<String> wanted) {
    List<String> picked =
        feeds.stream()
            .filter(
                feed -> {
                  List<String> names = new ArrayList<>(List.of(feed.split("/", -1)));
                  names.add(feed);
                  names.addAll(
                      names.stream()
                          .map(name -> name.replaceFirst("(?i)(\\.zip|/)$", ""))
                          .toList());
                  return wanted.isEmpty()
                      || wanted.stream().anyMatch(value -> LineFilter.names(value, names));
                })
            .toList();
    if (picked.isEmpty()) {
      throw Failure.badInput(
          "%s: --feed %s names none of its feeds, which are %s."
              .formatted(path, String.join(",", wanted), String.join(", ", feeds)));
    }
    return picked;
  }

  /** A path for messages only, whose last name tells the feed from the others. */
  private static Path inside(Path archive, String member) {
    return archive.resolveSibling(
        archive.getFileName() + "!" + member.replaceAll("/$", "").replaceAll("[^\\w.-]", "_"));
  }

  private static List<Member> ofFolder(Path folder) throws IOException {
    List<Member> members = new ArrayList<>();
    Path real = folder.toRealPath();
    int depth = Files.exists(real.resolve(KEY_TABLE)) ? 1 : DEEPEST_FOLDER;
    try (Stream<Path> files = Files.walk(real, depth)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = real.relativize(file).toString().replace('\\', '/');
        members.add(new Member(name, Files.size(file), () -> Files.newInputStream(file)));
      }
    }
    return members;
  }

  /** Reading stops at the size that the zip declares, so the limit on size cannot be evaded. */
  private static Member member(ZipFile zip, ZipEntry entry) {
    return new Member(
        entry.getName().replace('\\', '/'),
        entry.getSize(),
        () ->
            ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(entry.getSize() == 0 ? -1 : entry.getSize())
                .get());
  }

  private static Failure notAFeed(Path path, List<Member> members) {
    if (members.isEmpty()) {
      return Failure.badInput(
          path + ": is empty. Give a GTFS zip or folder, GeoJSON or a line graph.");
    }
    String held = members.stream().limit(5).map(Member::path).collect(Collectors.joining(", "));
    boolean wrapsInputs =
        members.stream().anyMatch(m -> m.table().matches(".*\\.(zip|geojson|json)"));
    return Failure.badInput(
        path
            + ": is not a GTFS feed, for it has no stops.txt or stop_times.txt. It holds "
            + held
            + (members.size() > 5 ? " and more. " : ". ")
            + (wrapsInputs
                ? "Give the zip or GeoJSON files inside it as inputs."
                : "Give a GTFS zip or folder, GeoJSON or a line graph."));
  }

  private static List<String> foldersWith(List<Member> members, String table) {
    return members.stream()
        .filter(m -> m.table().equals(table))
        .map(Member::folder)
        .distinct()
        .sorted()
        .toList();
  }

  Path path() {
    return path;
  }

  boolean has(String table) {
    return tables.containsKey(table);
  }

  /** The unpacked size in bytes. */
  long size(String table) {
    return find(table).size();
  }

  InputStream read(String table) throws IOException {
    checkSize(table);
    return find(table).opener().get();
  }

  /** Refuses a table that is missing or too large. */
  void checkSize(String table) {
    if (size(table) > Limits.MOST_TABLE_BYTES) {
      throw Failure.badInput(
          path
              + ": "
              + table
              + " unpacks to "
              + size(table) / 1_000_000
              + " MB, and the limit is "
              + Limits.MOST_TABLE_BYTES / 1_000_000
              + " MB. Cut the feed down to one region first; --modes and --lines then narrow the map.");
    }
  }

  private Member find(String table) {
    Member member = tables.get(table);
    if (member == null) {
      throw Failure.badInput(
          path
              + ": "
              + table
              + " is missing, and no map can be made without it. Get the whole feed from its publisher.");
    }
    return member;
  }
}
