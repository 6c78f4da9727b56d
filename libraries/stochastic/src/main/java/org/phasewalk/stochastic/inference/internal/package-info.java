/** What counts, bounds or a guess say about means of functions of the sum. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.inference.internal;

import org.jspecify.annotations.NullMarked;
