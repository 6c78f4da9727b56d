/** Series in closed form, and sums seen along fewer axes. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.series.internal;

import org.jspecify.annotations.NullMarked;
