/** Short trigonometric series for a function of the sum, fitted where the sum can fall, with bounds on their error. */
@NullMarked
package org.phasewalk.stochastic.series;

import org.jspecify.annotations.NullMarked;
