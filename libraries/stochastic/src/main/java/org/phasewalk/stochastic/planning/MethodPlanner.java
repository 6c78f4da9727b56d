package org.phasewalk.stochastic.planning;

import java.util.List;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.stochastic.request.Method;
import org.phasewalk.stochastic.request.Request;

/** Plans one request by its method. */
interface MethodPlanner {
    static MethodPlanner of(Request request) {
        return request.method().accept(new Method.Visitor<MethodPlanner>() {
            @Override
            public MethodPlanner pauli(Method.Pauli method) {
                return new SamplingPlanner(request, true);
            }

            @Override
            public MethodPlanner canonical(Method.Canonical method) {
                return new CanonicalPlanner(request, method.evaluationQubits());
            }

            @Override
            public MethodPlanner iterative(Method.Iterative method) {
                return new IterativePlanner(request);
            }
        });
    }

    /**
     * As {@link Planner#plan}, without the check of the budget.
     *
     * @throws OutOfReachException if an accuracy cannot be reached
     */
    Plan plan(Target target);

    /** As {@link Planner#compile(Request, Calibration)}. */
    List<ParametrisedCircuit> compile(Calibration calibration);

    /** The same for a plan that had so many gate sequences. The request alone fixes that number for most methods. */
    default List<ParametrisedCircuit> compile(Calibration calibration, int count) {
        return compile(calibration);
    }

    /** As {@link Planner#layout}. A method has one tile unless it says otherwise. */
    default DeviceLayout layout(Calibration calibration, int count) {
        return DeviceLayout.untiled(calibration, compile(calibration, count));
    }

    /** As {@link Planner#nextRound}. */
    List<List<PlannedCircuit>> nextRound(int shotsPerExecution, int firstId, Iterable<? extends Counted> counted);
}
