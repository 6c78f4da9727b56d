package org.phasewalk.stochastic.planning.internal;

import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.request.Effort;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;

/** Rough measures of how large a request's plan will be, found without planning it. */
public final class RequestSize {
    private RequestSize() {}

    /** How many frequencies the request's quantities name. Those that the planner chooses are few, and are not counted. */
    public static double namedFrequencies(Request request) {
        Goals goals = new Goals(request);
        return IntStream.range(0, request.estimate().size())
                .mapToDouble(position -> goals.requirements(position).namedFrequencies())
                .sum();
    }

    /** About how many circuits those frequencies take. Twirls and checks make at least 16 and 8 of each X and Y. */
    public static double namedCircuits(Request request) {
        Safeguards safeguards = request.safeguards();
        return 2 * namedFrequencies(request) * ((safeguards.twirls() ? 16 : 1) + (safeguards.check() ? 8 : 0));
    }

    /** The process's branches, multiplied by roughly how often the process occurs in the plan's gates. */
    public static double branchesInGates(Request request) {
        double finest = request.tolerances().values().stream()
                .mapToDouble(tolerance -> tolerance.halfWidth(1))
                .min()
                .orElse(1);
        return request.process().size() * request.method().accept(new ProcessRepeats(request.effort(), finest));
    }

    /**
     * Roughly how often a method's gate sequences repeat the process.
     *
     * @param finest the smallest error, or share of a value, that any quantity asks for
     */
    private record ProcessRepeats(Effort effort, double finest) implements Method.Visitor<Double> {
        @Override
        public Double pauli(Method.Pauli method) {
            return 1.0;
        }

        @Override
        public Double canonical(Method.Canonical method) {
            return Math.pow(2, method.evaluationQubits() + 1.0);
        }

        @Override
        public Double iterative(Method.Iterative method) {
            return effort.accept(new Effort.Visitor<Double>() {
                @Override
                public Double shots(Effort.Shots shots) {
                    // With fixed shots, the rounds run to an error of 0.01.
                    return 100.0;
                }

                @Override
                public Double accuracy(Effort.Accuracy accuracy) {
                    return 1 / finest;
                }
            });
        }
    }
}
