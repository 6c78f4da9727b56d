package org.phasewalk.standin;

/** An error as the service gives it, in a reply or as the reason why a job ended. */
final class StandInException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final int code;

    StandInException(int status, int code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    static StandInException badRequest(String message) {
        return new StandInException(400, 1002, message);
    }

    static StandInException notFound(String what) {
        return new StandInException(404, 1291, what + " was not found.");
    }

    /** Why an accepted job ends without a result. */
    static StandInException ofJob(int code, String message) {
        return new StandInException(200, code, message);
    }

    int status() {
        return status;
    }

    int code() {
        return code;
    }
}
