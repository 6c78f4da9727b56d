/** Formulas as programs that can be composed, bounded over a box and projected. Not part of the stable API. */
@NullMarked
package org.phasewalk.stochastic.expression.internal;

import org.jspecify.annotations.NullMarked;
