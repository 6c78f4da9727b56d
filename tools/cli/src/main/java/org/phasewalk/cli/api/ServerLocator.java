package org.phasewalk.cli.api;

import java.net.URI;

/** Where the server is. The local stack may come back at another port. */
public interface ServerLocator {
    URI address();

    /** Whether a server is known to belong there, so that silence means an outage and not a mistyped address. */
    boolean isKnownToExist();
}
