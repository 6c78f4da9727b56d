/** The speed of the whole stack, from a submission to a stored analysis. */
@NullMarked
package org.phasewalk.benchmarks.stack;

import org.jspecify.annotations.NullMarked;
