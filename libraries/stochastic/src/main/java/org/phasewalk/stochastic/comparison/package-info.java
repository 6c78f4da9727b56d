/** The classical values shown beside estimates. No other package may read them, and they feed no estimate. */
@NullMarked
package org.phasewalk.stochastic.comparison;

import org.jspecify.annotations.NullMarked;
