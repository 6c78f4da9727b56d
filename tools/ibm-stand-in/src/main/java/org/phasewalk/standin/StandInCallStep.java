package org.phasewalk.standin;

/** A moment within a call, at which a test can act before the stand-in goes on. */
public enum StandInCallStep {
    /** A device's status has been asked for. */
    DEVICE_ASKED,
    /** A job has arrived and has not been looked at. If the action throws, the job is dropped, as if never sent. */
    JOB_RECEIVED,
    /** A job is in the queue and the reply has not been sent. */
    JOB_ACCEPTED,
    /** A list of jobs has been asked for. */
    LIST_ASKED,
    /** A job's status has been asked for. */
    JOB_ASKED,
    /** A completed job's result has been asked for. */
    RESULT_ASKED,
    /** A token has been asked for. */
    TOKEN_ASKED,
    /** The instance's usage has been asked for. */
    USAGE_ASKED,
    /** A device's calibration at an earlier time has been asked for. */
    PAST_CALIBRATION_ASKED,
    /** A job's cancellation has been asked for. */
    CANCEL_ASKED
}
