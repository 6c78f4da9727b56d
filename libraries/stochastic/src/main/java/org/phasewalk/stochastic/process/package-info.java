/** The stochastic processes, and the one form in which circuits, bounds and exact answers read them. */
@NullMarked
package org.phasewalk.stochastic.process;

import org.jspecify.annotations.NullMarked;
