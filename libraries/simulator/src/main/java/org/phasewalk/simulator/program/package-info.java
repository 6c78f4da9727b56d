/** What an exact engine makes of a circuit once, and runs for every binding. */
@NullMarked
package org.phasewalk.simulator.program;

import org.jspecify.annotations.NullMarked;
