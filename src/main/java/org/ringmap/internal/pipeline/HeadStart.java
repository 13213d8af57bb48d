package org.ringmap.internal.pipeline;

import java.util.concurrent.atomic.AtomicBoolean;
import org.ringmap.internal.cartography.Cartographer;
import org.ringmap.internal.render.WarmUp;

/** Starting and reading keep one core busy, so the fonts and the later stages load on another. */
public final class HeadStart {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private HeadStart() {}

  /** Returns at once. Call it as soon as a map is likely to be drawn; later calls do nothing. */
  public static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1 && !BEGUN.getAndSet(true)) {
      Thread thread = new Thread(HeadStart::load, "ringmap-head-start");
      thread.setDaemon(true);
      // The stage that needs what failed here fails in its turn, and says why.
      thread.setUncaughtExceptionHandler((failed, ignored) -> {});
      thread.start();
    }
  }

  private static void load() {
    Cartographer.warmUp();
    WarmUp.run();
  }
}
