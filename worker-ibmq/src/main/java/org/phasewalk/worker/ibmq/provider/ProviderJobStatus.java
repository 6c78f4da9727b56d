package org.phasewalk.worker.ibmq.provider;

import java.util.Locale;

/**
 * Where a provider job stands.
 *
 * @param code IBM's code for why it ended, or the empty string
 * @param reason IBM's words for why it ended, with its code
 */
public record ProviderJobStatus(String id, Phase phase, String code, String reason) {
    public enum Phase {
        QUEUED,
        RUNNING,
        COMPLETED,
        FAILED,
        CANCELLED;

        /** Reads IBM's status. An unknown one counts as running, because the job may yet give counts. */
        static Phase of(String status) {
            String word = status.toLowerCase(Locale.ROOT);
            return switch (word) {
                case "queued" -> QUEUED;
                case "completed" -> COMPLETED;
                case "failed" -> FAILED;
                default -> word.startsWith("cancelled") ? CANCELLED : RUNNING;
            };
        }

        public boolean endedWithoutResult() {
            return this == FAILED || this == CANCELLED;
        }
    }
}
