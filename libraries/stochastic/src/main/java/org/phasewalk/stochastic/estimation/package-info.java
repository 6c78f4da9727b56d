/** Analyses: from stored counts to the quantities that a request asks for. */
@NullMarked
package org.phasewalk.stochastic.estimation;

import org.jspecify.annotations.NullMarked;
