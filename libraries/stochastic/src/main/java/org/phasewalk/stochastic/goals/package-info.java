/** What each quantity needs measured: functions whose means are wanted, and frequencies that it names. */
@NullMarked
package org.phasewalk.stochastic.goals;

import org.jspecify.annotations.NullMarked;
