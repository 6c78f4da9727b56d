/** What a request asks about the sum. */
@NullMarked
package org.phasewalk.stochastic.quantity;

import org.jspecify.annotations.NullMarked;
