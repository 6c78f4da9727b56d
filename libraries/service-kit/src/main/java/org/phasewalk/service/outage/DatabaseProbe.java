package org.phasewalk.service.outage;

/** Asks the service's database a trivial question. A service without a database has no such bean. */
public interface DatabaseProbe {
    /** Whether a query in a new transaction succeeds now. */
    boolean isReachable();
}
