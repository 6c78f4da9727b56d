/** Problem documents and paged lists, which every route shares. */
@NullMarked
package org.phasewalk.orchestrator.http;

import org.jspecify.annotations.NullMarked;
