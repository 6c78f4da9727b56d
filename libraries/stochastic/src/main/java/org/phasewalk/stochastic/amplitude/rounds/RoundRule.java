package org.phasewalk.stochastic.amplitude.rounds;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.phasewalk.stochastic.amplitude.likelihood.PowerLikelihood;

/**
 * The rounds of one amplitude. As in Grinko, Gacon, Zoufal and Woerner's iterative amplitude estimation, each round takes
 * the highest power that the counts so far make unambiguous.
 *
 * <p>An amplitude is finished when it holds the Fisher information it needs. That follows from powers and shots alone, so
 * a round is known to be the last before its counts are seen, and a lucky draw cannot end the estimation early.
 */
public final class RoundRule {
    /** The fewest shots of a round. More would buy fewer rounds and shallower circuits with more oracle calls. */
    public static final int ROUND_SHOTS = 256;

    /**
     * The shots of the first round. They are the cheapest in oracle calls, and let the second round skip several rungs.
     */
    private static final int OPENING_SHOTS = 1024;

    /**
     * The Fisher information of the first round plus the smallest Grover round. An amplitude that needs no more is
     * sampled in one round.
     */
    private static final int SAMPLED = OPENING_SHOTS + 9 * ROUND_SHOTS;

    /** A round may have this many times the fewest shots if that makes it the last. */
    private static final int CLOSING_FACTOR = 4;

    /** The oracle calls allowed after the first round, as a multiple of those of one round at the top rung. */
    private static final int CALLS_ALLOWED = 6;

    /** The shots of one amplitude in one round. */
    public record Round(int rung, long shots) {}

    /** What an amplitude's rounds never exceed, whatever the counts. */
    public record Allowance(int topRung, int rounds, long shots, long oracleCalls, long shotsInOneRound) {}

    private final long asked;
    private final long unit;
    private final long fewest;
    private final double z;

    /**
     * @param asked the shots that the request gives each circuit, or zero
     * @param unit what every round's shots must be a multiple of
     * @param z the normal quantile of the confidence wanted
     */
    public RoundRule(long asked, long unit, double z) {
        this.asked = asked;
        this.unit = unit;
        this.fewest = rounded(ROUND_SHOTS);
        // A power that turns out to be ambiguous costs far more than it would have gained, so it is chosen at a higher
        // confidence than the interval's.
        this.z = Math.max(4, z + 2);
    }

    /** The highest rung that an amplitude may use. It does not depend on the unit, and so not on the device. */
    public static int topRung(long information, long asked) {
        return information <= SAMPLED
                ? 0
                : Ladder.reaching((double) (information - Math.max(OPENING_SHOTS, asked))
                        / (double) Math.max(ROUND_SHOTS, asked));
    }

    public Round first(long information) {
        return new Round(
                0, rounded(information <= SAMPLED ? (double) Math.max(ROUND_SHOTS, information) : OPENING_SHOTS));
    }

    public Allowance allowance(long information) {
        long opening = first(information).shots();
        int top = topRung(information, asked);
        if (information <= opening) {
            return new Allowance(top, 1, opening, opening, opening);
        }
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(Ladder.power(top));
        int later = top == 0 ? 1 : CLOSING_FACTOR + 4 + 2 * doublings;
        return new Allowance(
                top,
                1 + later,
                opening + later * fewest,
                opening + (top == 0 ? 1 : CALLS_ALLOWED) * fewest * Ladder.calls(top),
                Math.max(opening, Math.min(later, CLOSING_FACTOR) * fewest));
    }

    /** The next round; empty once the counts hold the information needed, or the allowance is spent. */
    public Optional<Round> next(long information, PowerLikelihood counts) {
        double missing = (double) information - counts.information();
        if (missing <= 0) {
            return Optional.empty();
        }
        Allowance allowance = allowance(information);
        IntPredicate unambiguous = counts.unambiguous(z);
        int rung = Math.min(allowance.topRung(), Ladder.reaching(missing / (double) fewest));
        while (rung > 0 && !unambiguous.test(Ladder.power(rung))) {
            rung--;
        }
        double closing = missing / Math.pow(Ladder.calls(rung), 2);
        long wanted = Ladder.power(rung) > counts.highestPower() ? fewest : 2 * fewest;
        if (closing <= (double) (CLOSING_FACTOR * fewest)) {
            wanted = Math.max(fewest, rounded(closing));
        }
        long left = Math.min(
                allowance.shots() - counts.shots(),
                (allowance.oracleCalls() - counts.oracleCalls()) / Ladder.calls(rung));
        long shots = Math.min(wanted, left / unit * unit);
        return shots < fewest ? Optional.empty() : Optional.of(new Round(rung, shots));
    }

    private long rounded(double shots) {
        return (long) Math.ceil(shots / (double) unit) * unit;
    }
}
