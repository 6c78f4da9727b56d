/** Measures the simulator on the circuits that Phasewalk sends it. */
@NullMarked
package org.phasewalk.benchmarks;

import org.jspecify.annotations.NullMarked;
