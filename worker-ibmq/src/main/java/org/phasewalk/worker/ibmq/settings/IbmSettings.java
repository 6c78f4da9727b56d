package org.phasewalk.worker.ibmq.settings;

import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Locale;
import org.eclipse.microprofile.config.spi.Converter;

/** The settings under {@code phasewalk.ibm}. Every number and every duration must be positive. */
@ConfigMapping(prefix = "phasewalk.ibm")
public interface IbmSettings {
    enum Program {
        SAMPLER,
        EXECUTOR
    }

    @WithDefault("sampler")
    Program program();

    /** The time between two polls of a campaign's provider jobs. */
    @WithDefault("10s")
    @WithConverter(PositiveDuration.class)
    Duration pollInterval();

    /** The time between two polls of the calibrations of all devices. */
    @WithDefault("10m")
    @WithConverter(PositiveDuration.class)
    Duration deviceInterval();

    /** How long after a campaign's latest job to wait for more, so that they share a provider job. */
    @WithDefault("2s")
    @WithConverter(PositiveDuration.class)
    Duration gatherTime();

    /** How long a call may receive nothing before it is given up. */
    @WithDefault("5m")
    @WithConverter(PositiveDuration.class)
    Duration requestTimeout();

    /** How long an accepted job may be missing from IBM's list. */
    @WithDefault("10m")
    @WithConverter(PositiveDuration.class)
    Duration listingLag();

    /** The pause after a refusal or a failure that may pass. */
    @WithDefault("1m")
    @WithConverter(PositiveDuration.class)
    Duration retryDelay();

    /** How long a completed job's result or final usage may be missing. */
    @WithDefault("1h")
    @WithConverter(PositiveDuration.class)
    Duration resultPatience();

    /** The age at which an unfinished provider job is reported as stuck. */
    @WithDefault("24h")
    @WithConverter(PositiveDuration.class)
    Duration stuckAfter();

    /** The span within which all workers together create at most five provider jobs. */
    @WithDefault("61s")
    @WithConverter(PositiveDuration.class)
    Duration creationWindow();

    /** How often an execution may fail before its campaign does. */
    @WithDefault("3")
    @WithConverter(PositiveNumber.class)
    int maxFailures();

    /** The most provider jobs of one campaign that are unfinished at once. */
    @WithDefault("3")
    @WithConverter(PositiveNumber.class)
    int maxPending();

    /** The most shots in one provider job. */
    @WithDefault("10000000")
    @WithConverter(PositiveNumber.class)
    int maxShots();

    /** The most executions in one provider job. */
    @WithDefault("5000")
    @WithConverter(PositiveNumber.class)
    int maxExecutions();

    /** The most PUBs in a provider job that has no sweeps. */
    @WithDefault("100")
    @WithConverter(PositiveNumber.class)
    int maxPubs();

    /** Whether many executions of one gate sequence are sent as a sweep of its inputs. */
    @WithDefault("true")
    @WithConverter(Switch.class)
    boolean sweeps();

    /** Whether a campaign's provider jobs may share a batch. */
    @WithDefault("true")
    @WithConverter(Switch.class)
    boolean batches();

    /** Refuses a mistyped word, which the usual converter would take for false. */
    final class Switch implements Converter<Boolean> {
        private static final long serialVersionUID = 1L;

        @Override
        public Boolean convert(String text) {
            String word = text.strip().toLowerCase(Locale.ROOT);
            if (!word.equals("true") && !word.equals("false")) {
                throw new IllegalArgumentException("must be true or false");
            }
            return word.equals("true");
        }
    }

    /** Reads {@code 90s}, {@code 10m} and the like. */
    final class PositiveDuration implements Converter<Duration> {
        private static final long serialVersionUID = 1L;

        @Override
        public Duration convert(String text) {
            Duration duration = DurationConverter.parseDuration(text);
            if (duration == null || duration.toMillis() <= 0) {
                throw new IllegalArgumentException("must be a positive duration, such as 30s");
            }
            return duration;
        }
    }

    final class PositiveNumber implements Converter<Integer> {
        private static final long serialVersionUID = 1L;

        @Override
        public Integer convert(String text) {
            int number = Integer.parseInt(text.strip());
            if (number <= 0) {
                throw new IllegalArgumentException("must be a positive whole number");
            }
            return number;
        }
    }
}
