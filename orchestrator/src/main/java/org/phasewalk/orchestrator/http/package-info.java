/** What every route shares: problem documents, paged lists, and bodies that are sent in chunks. */
@NullMarked
package org.phasewalk.orchestrator.http;

import org.jspecify.annotations.NullMarked;
