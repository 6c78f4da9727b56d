/** The REST API, called so that a restart of the server loses nothing and repeats nothing. */
@NullMarked
package org.phasewalk.cli.api;

import org.jspecify.annotations.NullMarked;
