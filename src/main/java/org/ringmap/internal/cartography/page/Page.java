package org.ringmap.internal.cartography.page;

import java.util.List;
import org.ringmap.internal.cartography.space.Extent;
import org.ringmap.internal.scene.Group;

/**
 * A sheet with its furniture in place.
 *
 * @param panels the parts of the sheet that the furniture takes
 */
public record Page(Sheet sheet, Group legend, Group title, List<Extent> panels) {}
