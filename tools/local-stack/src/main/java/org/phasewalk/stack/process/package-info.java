/** Child processes that log within bounds, stop cleanly and do not outlive their parent. */
@NullMarked
package org.phasewalk.stack.process;

import org.jspecify.annotations.NullMarked;
