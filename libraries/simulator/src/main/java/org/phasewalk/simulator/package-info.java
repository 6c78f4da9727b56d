/** Runs circuits, ideally or under a device's noise. The packages below this one are its internals. */
@NullMarked
package org.phasewalk.simulator;

import org.jspecify.annotations.NullMarked;
