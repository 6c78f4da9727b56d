/** A stand-in for IBM Quantum on loopback: it checks, queues and simulates jobs, and fails on request. */
@NullMarked
package org.phasewalk.standin;

import org.jspecify.annotations.NullMarked;
