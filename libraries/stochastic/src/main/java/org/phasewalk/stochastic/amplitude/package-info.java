/** Amplitude estimation, which measures a mean with quadratically fewer oracle calls than sampling does. */
@NullMarked
package org.phasewalk.stochastic.amplitude;

import org.jspecify.annotations.NullMarked;
