/** What the planner has to measure for a quantity. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.goals.internal;

import org.jspecify.annotations.NullMarked;
