package org.ringmap.internal.editor;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Drawing on a thread of its own, so that whoever waits for it is let go the moment that it is
 * stopped. The thread ends when it next looks. It must change nothing that it did not make.
 */
final class Work<T> implements Progress {
  private final FutureTask<T> task;
  private volatile String stage = "";
  private volatile double share = -1;

  private Work(Function<Progress, T> drawing) {
    task = new FutureTask<>(() -> drawing.apply(this));
  }

  static <T> Work<T> begin(Function<Progress, T> drawing) {
    Work<T> work = new Work<>(drawing);
    Thread thread = new Thread(work.task, "ringmap-editor-work");
    thread.setDaemon(true);
    thread.start();
    return work;
  }

  /** Waits, and throws what the work threw, or a usage failure if it was stopped. */
  T result() {
    try {
      return task.get();
    } catch (CancellationException e) {
      throw stopped();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Interruption.failure();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    }
  }

  /** Work that is done keeps its result. */
  void stop() {
    task.cancel(true);
  }

  boolean isStopped() {
    return task.isCancelled();
  }

  String stage() {
    return stage;
  }

  /** Of the stage, or −1 if that is not known. */
  double share() {
    return share;
  }

  @Override
  public void stage(String name) {
    stage = name;
    advance(0, 0);
  }

  @Override
  public void advance(long done, long total) {
    share = total <= 0 ? -1 : done / (double) total;
    if (isStopped()) {
      throw stopped();
    }
  }

  private static Failure stopped() {
    return Failure.usage("stopped, and nothing has changed.");
  }
}
