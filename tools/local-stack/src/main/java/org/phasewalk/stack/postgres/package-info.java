/** A real PostgreSQL server on loopback, durable and behind a password. */
@NullMarked
package org.phasewalk.stack.postgres;

import org.jspecify.annotations.NullMarked;
