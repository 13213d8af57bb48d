/**
 * The one stage that makes stations, lines and links of what inputs state. Start at {@link
 * org.ringmap.internal.read.assembly.Assembler}.
 */
@NullMarked
package org.ringmap.internal.read.assembly;

import org.jspecify.annotations.NullMarked;
