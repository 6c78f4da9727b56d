/** Estimates of what planning a request will take. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.planning.internal;

import org.jspecify.annotations.NullMarked;
