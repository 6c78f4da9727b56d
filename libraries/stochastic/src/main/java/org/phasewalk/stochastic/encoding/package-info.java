/** Processes as quantum circuits that measure their characteristic functions. */
@NullMarked
package org.phasewalk.stochastic.encoding;

import org.jspecify.annotations.NullMarked;
