/** The steps into which an exact engine compiles a circuit once, and which it runs for every binding. */
@NullMarked
package org.phasewalk.simulator.program;

import org.jspecify.annotations.NullMarked;
