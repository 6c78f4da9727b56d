package org.phasewalk.standin;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Something that goes wrong, or is unusual, once: at the next call or job that it applies to. */
public enum Fault {
    /** A job is accepted, and the connection closes without a reply. */
    LOST_REPLY,
    /** A job is accepted, and the reply never comes. */
    STALLED_REPLY,
    /** A job is accepted, and the reply is a 500. */
    ERROR_AFTER_ACCEPTANCE,
    /** A job is accepted, and the reply is a front end's HTML page with status 403. */
    PAGE_AFTER_ACCEPTANCE,
    /** A job is accepted, and the reply is a 401. */
    UNAUTHORIZED_AFTER_ACCEPTANCE,
    /** A job is accepted, and the reply is a 429. */
    TOO_MANY_AFTER_ACCEPTANCE,
    /** A job is accepted, its reply is lost, and it is missing from lists for the listing lag. */
    LISTED_LATE,
    /** A job is accepted twice, as when a proxy repeats a request, and the reply is lost. */
    ACCEPTED_TWICE,
    /** A job is not accepted, and the reply is a 503. */
    ERROR_BEFORE_ACCEPTANCE,
    /** A job is refused with 429. */
    TOO_MANY_REQUESTS,
    /** A job is refused with 401, because every token has expired early. */
    EXPIRED_TOKEN,
    /** A job is refused with 403. */
    FORBIDDEN,
    /** A job is refused with a front end's HTML page and status 403, and so is every later one with the same circuits. */
    BLOCKED_PAYLOAD,
    /** A read is answered with 502. */
    SERVER_ERROR,
    /** A read is answered with an HTML page and status 200. */
    HTML_PAGE,
    /** A request for a result is answered with an empty 204. */
    EMPTY_RESULT,
    /** A result breaks off in the middle. */
    CUT_RESULT,
    /** A result stops coming in the middle. */
    STALLED_RESULT,
    /** A job fails with a temporary error, 9701. */
    FAILED_JOB,
    /** A job fails with a permanent error, 1506. */
    REJECTED_JOB,
    /** A job fails as too large, 1520. */
    OVERSIZED_JOB,
    /** A job fails as too large for the device's control memory, 6073. */
    CONTROL_MEMORY,
    /** A job fails as too large, 1336, as one of more than 100 PUBs always does. */
    TOO_MANY_PUBS,
    /** A job fails as too large, 6053. */
    TOO_MANY_CIRCUITS,
    /** A job is called running, and reaches the QPU only after the device's next calibration. */
    LATE_START,
    /** A job exceeds its {@code cost}, the most QPU seconds that it may use, and is cancelled with error 1305. */
    SLOW_JOB,
    /** A job completes without having run its first PUB. */
    FAILED_EXECUTION,
    /** A job completes with half the shots of its first PUB. */
    SHORT_EXECUTION,
    /** A Sampler result comes as Qiskit objects, whatever was asked for. */
    PACKED_RESULT,
    /** A result comes as one JSON string that holds the document. */
    QUOTED_RESULT,
    /** A finished job's usage is still pending. */
    LATE_USAGE;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Optional<Fault> labelled(String label) {
        return Arrays.stream(values())
                .filter(fault -> fault.label().equals(label))
                .findFirst();
    }
}
