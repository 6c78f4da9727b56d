/** Keeps the work of all callers together within the heap. */
@NullMarked
package org.phasewalk.orchestrator.memory;

import org.jspecify.annotations.NullMarked;
