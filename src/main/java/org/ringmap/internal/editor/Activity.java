package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.run.Listener;

/** The work in hand, for the page to show. Only what is awaited here can be stopped. */
final class Activity implements Listener {
  private final Listener console;
  private final List<String> notices = new ArrayList<>();
  private volatile String stage = "";
  private volatile double share = -1;
  private volatile @Nullable Work<?> awaited;

  Activity(Listener console) {
    this.console = console;
  }

  <T> T await(Work<T> work) {
    awaited = work;
    try {
      return work.result();
    } finally {
      awaited = null;
      stage("");
    }
  }

  void stop() {
    Work<?> work = awaited;
    if (work != null) {
      work.stop();
    }
  }

  @Override
  public void stage(String name) {
    stage = name;
    share = -1;
  }

  @Override
  public void advance(long done, long total) {
    share = total <= 0 ? -1 : done / (double) total;
  }

  @Override
  public synchronized void notice(String message) {
    console.notice(message);
    notices.add(message);
  }

  /** Those since the last call. */
  synchronized List<String> takeNotices() {
    List<String> taken = List.copyOf(notices);
    notices.clear();
    return taken;
  }

  ObjectNode toJson() {
    Work<?> work = awaited;
    return JsonNodeFactory.instance
        .objectNode()
        .put("stage", work == null ? stage : work.stage())
        .put("share", work == null ? share : work.share())
        .put("stoppable", work != null);
  }
}
