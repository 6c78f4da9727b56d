/** Keeps programs running, and stops them in order. */
@NullMarked
package org.phasewalk.stack.supervisor;

import org.jspecify.annotations.NullMarked;
