/** Each point of a result in terms of means: how it is read from them, and how well they must be measured. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.goals.internal;

import org.jspecify.annotations.NullMarked;
