package org.ringmap.internal.export.artwork;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * A map that a user may have started from, as Ringmap drew it, without anyone's work.
 *
 * <p>It is stored as a zip of {@code map.svg}, {@code network.json}, and a text file for each of
 * the other parts that is not empty.
 *
 * @param seal that of the SVG which was published for it
 * @param kept whether it was kept when it was published, rather than found or drawn again later
 * @param finished the digest of the user's file that it is known to be the origin of, or empty
 */
public record Origin(
    String svg, Supplier<Optional<Network>> network, String seal, boolean kept, String finished) {
  /** Any date will do that is the same on every run. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Empty if the file is missing or damaged: the search then goes on without it. */
  public static Optional<Origin> read(Path file) {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      return Optional.of(
          new Origin(
              Files.readString(zip.getPath("map.svg")),
              () -> network(file),
              text(zip, "seal"),
              !text(zip, "kept").isEmpty(),
              text(zip, "finished")));
    } catch (IOException | ProviderNotFoundException e) {
      return Optional.empty();
    }
  }

  private static String text(FileSystem zip, String entry) throws IOException {
    return Files.exists(zip.getPath(entry)) ? Files.readString(zip.getPath(entry)) : "";
  }

  private static Optional<Network> network(Path file) {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      return Optional.of(NetworkFile.read(zip.getPath("network.json")));
    } catch (IOException | Failure e) {
      return Optional.empty();
    }
  }

  /** The same, as the origin of a user's file, and no longer in need of the file it came from. */
  Origin of(String digest) {
    Optional<Network> read = network.get();
    return new Origin(svg, () -> read, seal, kept, digest);
  }

  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, "map.svg", svg.getBytes(UTF_8));
      add(zip, "network.json", network.get().map(NetworkFile::toBytes).orElse(new byte[0]));
      add(zip, "seal", seal.getBytes(UTF_8));
      add(zip, "kept", (kept ? "yes" : "").getBytes(UTF_8));
      add(zip, "finished", finished.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    if (content.length > 0) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTimeLocal(DATE);
      zip.putNextEntry(entry);
      zip.write(content);
    }
  }
}
