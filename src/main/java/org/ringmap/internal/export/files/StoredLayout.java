package org.ringmap.internal.export.files;

import org.ringmap.internal.layout.incremental.MapSeries;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Network;

/**
 * All that a later map needs to stay close to this one.
 *
 * @param network the network that the layout was drawn from
 */
public record StoredLayout(Layout layout, Network network, Lettering lettering, JobRecord past) {
  /** A map with none before it. */
  public StoredLayout(Layout layout, Network network, Lettering lettering) {
    this(layout, network, lettering, JobRecord.NONE);
  }

  public StoredLayout withPast(JobRecord other) {
    return new StoredLayout(layout, network, lettering, other);
  }

  /** This with an earlier map in place of its own. */
  public StoredLayout recalling(MapSeries earlier) {
    return new StoredLayout(
        earlier.layout(),
        earlier.network(),
        earlier.lettering(),
        new JobRecord(earlier.memory(), past.accepted(), past.subjects(), past.shared()));
  }
}
