/**
 * What an input states, in the same terms for every format. Start at {@link
 * org.ringmap.internal.read.stated.Statement}.
 */
@NullMarked
package org.ringmap.internal.read.stated;

import org.jspecify.annotations.NullMarked;
