/** Reads numbers from CSV as spreadsheets save it. */
@NullMarked
package org.phasewalk.stochastic.table.internal;

import org.jspecify.annotations.NullMarked;
