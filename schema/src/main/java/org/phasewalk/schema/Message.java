package org.phasewalk.schema;

/**
 * One Kafka record's value. On the wire it is a JSON object with a {@code version} field. A new optional field keeps
 * the version, since readers ignore fields they do not know; any other change raises it.
 */
public sealed interface Message permits Job, JobReport, CalibrationReport, Control, ProviderStatus {
    int VERSION = 1;

    /** The record's key, which chooses its partition. */
    String key();
}
