/** What all repositories share: read-only transactions, advisory locks, and the form of stored JSON and text. */
@NullMarked
package org.phasewalk.orchestrator.database;

import org.jspecify.annotations.NullMarked;
