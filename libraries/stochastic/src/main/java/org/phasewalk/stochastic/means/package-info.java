/** Measured values of the characteristic function with their uncertainty, and intervals for sums of them. */
@NullMarked
package org.phasewalk.stochastic.means;

import org.jspecify.annotations.NullMarked;
