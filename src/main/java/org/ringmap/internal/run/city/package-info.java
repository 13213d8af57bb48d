/** Makes a job for a place that is known only by its name, from queries to the Overpass API. */
@NullMarked
package org.ringmap.internal.run.city;

import org.jspecify.annotations.NullMarked;
