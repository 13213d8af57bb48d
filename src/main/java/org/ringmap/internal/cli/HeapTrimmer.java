package org.ringmap.internal.cli;

/**
 * Keeps the heap near what a run needs. Without a launcher's options, Java would let it grow past a
 * gigabyte for 50 MB of live data, and it gives memory back only after a full collection.
 */
final class HeapTrimmer extends Thread {
  private static final long AMPLE_BYTES = 640L << 20;
  private static final long PAUSE_MILLIS = 100;

  HeapTrimmer() {
    super("ringmap-heap-trimmer");
    setDaemon(true);
  }

  @Override
  public void run() {
    Runtime runtime = Runtime.getRuntime();
    long ceiling = AMPLE_BYTES;
    try {
      while (ceiling < runtime.maxMemory()) {
        Thread.sleep(PAUSE_MILLIS);
        if (runtime.totalMemory() > ceiling) {
          runtime.gc();
          // What is left is needed, and deserves room to grow.
          ceiling = Math.max(AMPLE_BYTES, runtime.totalMemory() * 3 / 2);
        }
      }
    } catch (InterruptedException e) {
      interrupt();
    }
  }
}
