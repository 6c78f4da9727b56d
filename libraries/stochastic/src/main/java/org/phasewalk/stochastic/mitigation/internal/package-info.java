/** One class for each correction, with all that the planner and the analysis know of it. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.mitigation.internal;

import org.jspecify.annotations.NullMarked;
