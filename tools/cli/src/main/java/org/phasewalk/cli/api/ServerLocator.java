package org.phasewalk.cli.api;

import java.net.URI;

/** Gives the server's address. It is asked before each attempt, since a restarted local stack may use another port. */
public interface ServerLocator {
    URI address();

    /** Whether a server is known to belong there, so that silence means an outage and not a mistyped address. */
    boolean isKnownToExist();
}
