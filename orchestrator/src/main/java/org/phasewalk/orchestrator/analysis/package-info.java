/** Analyses: computed from stored executions alone, and kept for good. */
@NullMarked
package org.phasewalk.orchestrator.analysis;

import org.jspecify.annotations.NullMarked;
