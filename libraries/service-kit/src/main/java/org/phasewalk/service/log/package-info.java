/** What every service puts on its log lines. */
@NullMarked
package org.phasewalk.service.log;

import org.jspecify.annotations.NullMarked;
