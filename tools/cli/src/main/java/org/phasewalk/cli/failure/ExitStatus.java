package org.phasewalk.cli.failure;

/** What the process tells its caller. The JVM itself gives 130 after Ctrl-C. */
public enum ExitStatus {
    DONE(0),
    /** The campaign failed or was cancelled. */
    CAMPAIGN_FAILED(1),
    /** The command, a file or the token is wrong, or the campaign's state forbids the command. */
    BAD_INPUT(2),
    /** The server or the local stack cannot serve, or this program has failed. */
    UNAVAILABLE(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
