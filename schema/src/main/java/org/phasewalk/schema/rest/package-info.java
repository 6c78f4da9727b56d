/** The bodies of the REST API, which the orchestrator writes and the command line reads. Their JSON and their names in
 * OpenAPI are stable. The Java types are internal. */
@NullMarked
package org.phasewalk.schema.rest;

import org.jspecify.annotations.NullMarked;
