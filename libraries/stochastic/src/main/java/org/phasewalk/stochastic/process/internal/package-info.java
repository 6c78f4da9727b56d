/** What the encodings and the exact values both need to know of a user's gates. */
@NullMarked
package org.phasewalk.stochastic.process.internal;

import org.jspecify.annotations.NullMarked;
