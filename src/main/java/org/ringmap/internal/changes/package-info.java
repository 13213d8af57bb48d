/** What differs between two versions of a network. */
@NullMarked
package org.ringmap.internal.changes;

import org.jspecify.annotations.NullMarked;
