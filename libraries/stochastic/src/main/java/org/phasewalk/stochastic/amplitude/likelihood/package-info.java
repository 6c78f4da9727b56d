/** What the counts of amplitude estimation say about the angle ω, whose cosine is the mean sought. */
@NullMarked
package org.phasewalk.stochastic.amplitude.likelihood;

import org.jspecify.annotations.NullMarked;
