package org.ringmap.internal.support.gis;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a zip or a folder, or one file with those beside it that share its name. */
public final class FileSet implements Closeable {
  private static final int DEEPEST_FOLDER = 3;

  /** What a Shapefile keeps beside its shapes. */
  private static final String PARTS = "shx|dbf|prj|cpg";

  private final List<DataFile> files = new ArrayList<>();
  private final List<AutoCloseable> opened = new ArrayList<>();

  private final boolean isArchive;

  private FileSet(boolean isArchive) {
    this.isArchive = isArchive;
  }

  public static FileSet open(Path path) throws IOException {
    FileSet fileSet = new FileSet(GisFormat.isZip(path) || Files.isDirectory(path));
    if (GisFormat.isZip(path)) {
      fileSet.addEntries(path, zip(path));
    } else if (Files.isDirectory(path)) {
      try (Stream<Path> found = Files.walk(path, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : found.filter(Files::isRegularFile).toList()) {
          DataFile own = DataFile.of(file);
          String name = path.relativize(file).toString().replace('\\', '/');
          fileSet.files.add(new DataFile(own.title(), name, own.size(), own.opener()));
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    } else {
      for (Path file : withSidecars(path)) {
        fileSet.files.add(DataFile.of(file));
      }
      return fileSet;
    }
    fileSet.files.removeIf(file -> file.name().matches("(?s)(.*/)?(__MACOSX/|\\.[^./]).*"));
    fileSet.files.sort(Comparator.comparing(DataFile::name));
    return fileSet;
  }

  /** A file, and after it the other parts of a Shapefile, or the log of an open GeoPackage. */
  public static List<Path> withSidecars(Path file) throws IOException {
    String ending = ending(file);
    List<Path> all = new ArrayList<>(List.of(file));
    if (ending.matches("shp|gpkg")) {
      all.addAll(beside(file, ending.equals("shp") ? PARTS : "gpkg-wal"));
    }
    return all;
  }

  /** The .shp for another part of a Shapefile, or else the path itself. */
  public static Path mainFile(Path path) {
    try {
      return ending(path).matches(PARTS)
          ? beside(path, "shp").stream().findFirst().orElse(path)
          : path;
    } catch (IOException e) {
      throw DataFile.unreadable(path.toString(), e);
    }
  }

  private static List<Path> beside(Path file, String endings) throws IOException {
    Pattern name =
        Pattern.compile(
            "(?iu)"
                + Pattern.quote(FilenameUtils.removeExtension(String.valueOf(file.getFileName())))
                + "\\.("
                + endings
                + ")");
    try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
      return all.map(Path::getFileName)
          .filter(other -> name.matcher(String.valueOf(other)).matches())
          .sorted()
          .map(file::resolveSibling)
          .toList();
    }
  }

  private static String ending(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("^.*\\.|^.*$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Whether it is a zip or a folder. */
  public boolean isArchive() {
    return isArchive;
  }

  /** The one file; or those of a zip or folder whose endings say that they hold features. */
  public List<DataFile> mainFiles() {
    return isArchive
        ? files.stream().filter(file -> file.ending().matches("shp|gpkg|kml|osm|pbf")).toList()
        : files.subList(0, 1);
  }

  public List<DataFile> files() {
    return files;
  }

  /** The file with another's name and this ending, in any case. */
  @Nullable DataFile sidecar(DataFile file, String ending) {
    return files.stream()
        .filter(
            other -> other.stem().equalsIgnoreCase(file.stem()) && other.ending().equals(ending))
        .findFirst()
        .orElse(null);
  }

  void closeAlso(AutoCloseable resource) {
    opened.add(resource);
  }

  @Override
  public void close() throws IOException {
    for (AutoCloseable resource : opened) {
      try {
        resource.close();
      } catch (Exception e) {
        throw new IOException(e);
      }
    }
  }

  /** The names of a zip are in UTF-8, or else by its standard in the code page of DOS. */
  private static ZipFile zip(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException e) {
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
  }

  /** Reading stops at the size that the zip declares, so no limit on size can be evaded. */
  private void addEntries(Path path, ZipFile archive) {
    closeAlso(archive);
    for (ZipEntry entry : archive.stream().filter(each -> !each.isDirectory()).toList()) {
      String name = entry.getName().replace('\\', '/');
      files.add(
          new DataFile(
              path + " (" + name + ")",
              name,
              entry.getSize(),
              () ->
                  ChecksumInputStream.builder()
                      .setInputStream(
                          BoundedInputStream.builder()
                              .setInputStream(archive.getInputStream(entry))
                              .setMaxCount(entry.getSize())
                              .get())
                      .setChecksum(new CRC32())
                      .setExpectedChecksumValue(entry.getCrc())
                      .get()));
    }
  }
}
