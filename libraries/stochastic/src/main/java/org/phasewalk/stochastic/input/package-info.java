/** Text as people save it, the limits on a request, and its refusal. */
@NullMarked
package org.phasewalk.stochastic.input;

import org.jspecify.annotations.NullMarked;
