/** Corrections for a device's noise, with the noise that they add. */
@NullMarked
package org.phasewalk.stochastic.mitigation;

import org.jspecify.annotations.NullMarked;
