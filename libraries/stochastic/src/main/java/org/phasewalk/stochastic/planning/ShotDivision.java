package org.phasewalk.stochastic.planning;

import org.jspecify.annotations.Nullable;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.request.Safeguards;

/**
 * Deals a circuit's shots out to its twirls, and half as many to the paths of its check. The shares are
 * multiples of one unit, so that hardware can run them all as equal executions.
 *
 * @param parts the most twirls of one circuit
 *
 * @param unit what the shots of every twirl and path are a multiple of
 */
record ShotDivision(Safeguards safeguards, int parts, CheckLayout checks, long unit) {
    static final int MIN_PARTS = 2 * TwirlDesign.BLOCK;

    /** With fewer paths, their spread says too little about the error of their mean. */
    private static final int MIN_PATHS = 8;

    /** Where a circuit has shots enough, none of its twirls or paths gets fewer than this. */
    private static final int MIN_SHOTS = 16;

    /** How many twirls share these shots: whole blocks where the shots allow, and one where nothing is twirled. */
    int twirls(long shots) {
        if (!safeguards.twirls()) {
            return 1;
        }
        int count = (int) Math.min(
                ShotGranularity.ceiling(shots, unit), Math.max(TwirlDesign.BLOCK, Math.min(parts, shots / MIN_SHOTS)));
        return count < TwirlDesign.BLOCK ? count : count - count % TwirlDesign.BLOCK;
    }

    /** How many paths check an experiment. */
    int paths(ProbeExperiment experiment) {
        long most = Math.min(checks.circuits(parts), affordableChecks(experiment)) / twirlsPerPath(experiment);
        return safeguards.check() ? (int) Math.max(MIN_PATHS, most) : 0;
    }

    int twirlsPerPath(ProbeExperiment experiment) {
        return checks == CheckLayout.BLOCKS && affordableChecks(experiment) >= MIN_PATHS * TwirlDesign.BLOCK
                ? TwirlDesign.BLOCK
                : 1;
    }

    private long affordableChecks(ProbeExperiment experiment) {
        return Math.max(experiment.shotsX(), experiment.shotsY()) / 2 / Math.max(unit, MIN_SHOTS);
    }

    /** The number that a circuit's purpose gives the twirl at an index, or null where nothing is twirled. */
    @Nullable
    Integer twirl(int index) {
        return safeguards.twirls() ? index % parts : null;
    }

    /** The shots at an index, of so many that share them. The first take what is left over, so at most one block is uneven. */
    long share(long shots, int count, int index) {
        long units = ShotGranularity.ceiling(shots, unit);
        return unit * Math.max(1, units / count + (index < units % count ? 1 : 0));
    }

    /** The most circuits that one experiment's X or Y becomes. */
    int multiplicity() {

        return (safeguards.twirls() ? parts : 1) + (safeguards.check() ? checks.circuits(parts) : 0);
    }
}
