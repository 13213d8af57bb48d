package org.ringmap.internal.read.gtfs;

import java.util.List;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/** Tells of what the reader leaves out of a route, which an edit can keep. */
final class RouteDoubts {
  private RouteDoubts() {}

  static void leftOut(String code, double weight, String sentence, Route route, Findings findings) {
    findings.leftOut(code, sentence);
    findings.doubt(new Doubt(code, weight, sentence, List.of(), Mend.ofRoute(route.id(), "keep")));
  }
}
