/** Users' formulas, parsed by exp4j; they compute a number and can do nothing else. */
@NullMarked
package org.phasewalk.stochastic.expression;

import org.jspecify.annotations.NullMarked;
