package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.support.diagnostics.Findings;

/** Counts features that are left out for one reason, to report hundreds of them in a sentence. */
final class Tally {

  private record Reason(String code, String file, String what) {}

  private final Map<Reason, List<String>> names = new LinkedHashMap<>();

  /** Takes the rest of a sentence that begins with the count, such as "points have no name". */
  void add(String code, String file, String what) {
    add(code, file, what, "");
  }

  /** The same for a station or line, which is warned of by its name. */
  void add(String code, String file, String what, String name) {
    names.computeIfAbsent(new Reason(code, file, what), reason -> new ArrayList<>()).add(name);
  }

  void report(Findings findings) {
    names.forEach(
        (reason, all) -> {
          String sentence = reason.file() + ": " + all.size() + " " + reason.what();
          List<String> named = all.stream().filter(name -> !name.isEmpty()).distinct().toList();
          if (named.isEmpty()) {
            findings.dropped(reason.code(), sentence + ".");
          } else {
            findings.leftOut(
                reason.code(), sentence + ", and are left out: " + String.join(", ", named) + ".");
          }
        });
  }
}
