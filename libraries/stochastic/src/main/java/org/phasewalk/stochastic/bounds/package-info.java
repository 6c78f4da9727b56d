/** Where the sum can fall, known from its increments and without its distribution. */
@NullMarked
package org.phasewalk.stochastic.bounds;

import org.jspecify.annotations.NullMarked;
