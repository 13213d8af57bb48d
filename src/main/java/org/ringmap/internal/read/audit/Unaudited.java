package org.ringmap.internal.read.audit;

import java.util.List;
import java.util.Set;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * A network as some rules made it, with what its input states. Each node is a station.
 *
 * @param settled the ids of the stations of which the input says whether they are interchanges
 * @param barred those of which it tells that they are not step-free
 */
public record Unaudited(
    Network network, List<Ride> rides, Set<String> settled, Set<String> barred) {
  /** The network with what the input refutes mended. What is left to doubt is in the findings. */
  public Network audited(Findings findings) {
    Network mended = RideAudit.mended(network, rides, findings);
    Oddities.raise(mended, settled, findings);
    return mended;
  }
}
