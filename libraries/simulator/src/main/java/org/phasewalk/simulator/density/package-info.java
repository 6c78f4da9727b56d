/** The exact engines that keep a density matrix over the live wires alone. */
@NullMarked
package org.phasewalk.simulator.density;

import org.jspecify.annotations.NullMarked;
