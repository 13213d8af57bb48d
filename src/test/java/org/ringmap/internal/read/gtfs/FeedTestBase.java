package org.ringmap.internal.read.gtfs;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ReadOptions;

/** Reads an invented feed from a temporary folder. */
abstract class FeedTestBase {
  @TempDir Path folder;

  Reading read(TestFeed feed) throws IOException {
    return read(feed, TestOptions.DEFAULTS);
  }

  Reading read(TestFeed feed, ReadOptions options) throws IOException {
    return Reading.of(options, feed.writeZip(folder.resolve("feed.zip")));
  }

  /** Reads the feed again with the edit that its most doubtful decision offers. */
  Reading mended(TestFeed feed) throws IOException {
    return Reading.edited(read(feed).doubts().get(0).mend().toml(), folder.resolve("feed.zip"));
  }
}
