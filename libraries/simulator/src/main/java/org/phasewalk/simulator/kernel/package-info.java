/** The inner loops, with and without the Vector API. */
@NullMarked
package org.phasewalk.simulator.kernel;

import org.jspecify.annotations.NullMarked;
