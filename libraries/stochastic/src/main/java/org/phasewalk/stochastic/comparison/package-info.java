/** The classical values shown beside estimates. Only the display and the audit may read them. */
@NullMarked
package org.phasewalk.stochastic.comparison;

import org.jspecify.annotations.NullMarked;
