/** Where the sum can fall, from its increments, its exact mean and tail bounds about that mean. */
@NullMarked
package org.phasewalk.stochastic.bounds;

import org.jspecify.annotations.NullMarked;
