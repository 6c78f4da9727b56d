/** Turns a request into circuits, shots and jobs, and says beforehand what they will achieve. */
@NullMarked
package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.NullMarked;
