/** The whole local stack: what runs in it, who owns it, and how commands share it. */
@NullMarked
package org.phasewalk.stack.launch;

import org.jspecify.annotations.NullMarked;
