/** Classical answers by recursion over a process's states, for display and tests alone. */
@NullMarked
package org.phasewalk.stochastic.exact;

import org.jspecify.annotations.NullMarked;
