/** The circuits of amplitude estimation, built from a process circuit and its inverse. */
@NullMarked
package org.phasewalk.stochastic.amplitude.grover;

import org.jspecify.annotations.NullMarked;
