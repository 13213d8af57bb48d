package org.ringmap.internal.files;

import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.drawing.Lettering;
import org.ringmap.internal.network.Network;

/**
 * All that a later map needs to stay close to this one.
 *
 * @param network the network that the layout was drawn from
 */
public record StoredLayout(Layout layout, Network network, Lettering lettering) {}
