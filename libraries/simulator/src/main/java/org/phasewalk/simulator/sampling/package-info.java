/** Draws counts from probabilities. */
@NullMarked
package org.phasewalk.simulator.sampling;

import org.jspecify.annotations.NullMarked;
