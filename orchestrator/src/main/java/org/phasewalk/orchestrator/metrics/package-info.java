/** Gauges of the work that is waiting. */
@NullMarked
package org.phasewalk.orchestrator.metrics;

import org.jspecify.annotations.NullMarked;
