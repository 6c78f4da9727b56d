package org.phasewalk.standin;

/** An error as the service gives it, in a reply or as the reason why a job ended. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final int code;

    Rejection(int status, int code, String message) {
        super(message);
        this.status = status;
        this.code = code;
    }

    static Rejection badRequest(String message) {
        return new Rejection(400, 1002, message);
    }

    static Rejection notFound(String what) {
        return new Rejection(404, 1291, what + " was not found.");
    }

    /** Why an accepted job ends without a result. */
    static Rejection ofJob(int code, String message) {
        return new Rejection(200, code, message);
    }

    int status() {
        return status;
    }

    int code() {
        return code;
    }
}
