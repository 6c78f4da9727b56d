/** Turns gates and noise into a few kinds of instruction on wires, in an order that keeps few wires live. */
@NullMarked
package org.phasewalk.simulator.wiring;

import org.jspecify.annotations.NullMarked;
