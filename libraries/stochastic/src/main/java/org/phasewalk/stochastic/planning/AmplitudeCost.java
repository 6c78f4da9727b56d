package org.phasewalk.stochastic.planning;

import java.util.Locale;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.input.Limits;

/** The most that amplitude estimation can take. The counts are doubles, so that an absurd request cannot overflow them. */
record AmplitudeCost(
        double circuits, double executions, double shots, double oracleCalls, long shotsPerCircuit, int rounds) {
    static final AmplitudeCost NOTHING = new AmplitudeCost(0, 0, 0, 0, 0, 0);

    /** The cost of estimating both. All amplitudes run in the same rounds, so rounds do not add up. */
    AmplitudeCost plus(AmplitudeCost other) {
        return new AmplitudeCost(
                circuits + other.circuits,
                executions + other.executions,
                shots + other.shots,
                oracleCalls + other.oracleCalls,
                Math.max(shotsPerCircuit, other.shotsPerCircuit),
                Math.max(rounds, other.rounds));
    }

    /**
     * The most that it takes once each circuit's shots are dealt out to so many twirls.
     *
     * @param whole whether the shots were whole executions already, so that no twirl adds one
     */
    AmplitudeCost twirled(int twirls, boolean whole) {
        double divided = Math.min(circuits * twirls, whole ? executions : shots);
        return new AmplitudeCost(
                divided,
                whole ? executions : executions + divided - circuits,
                shots,
                oracleCalls,
                shotsPerCircuit,
                rounds);
    }

    void requireStorable(String field) {
        Limits.CIRCUITS.check(field, circuits);
        if (executions > SamplingSchedule.MAX_EXECUTIONS) {
            throw new InvalidRequestException(
                    field,
                    String.format(
                            Locale.ROOT,
                            "could take %,.0f executions, and a campaign may have %,d",
                            executions,
                            SamplingSchedule.MAX_EXECUTIONS));
        }
    }
}
