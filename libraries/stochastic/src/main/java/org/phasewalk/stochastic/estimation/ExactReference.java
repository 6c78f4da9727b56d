package org.phasewalk.stochastic.estimation;

import java.util.List;
import java.util.function.BiConsumer;
import org.hipparchus.complex.Complex;
import org.phasewalk.stochastic.comparison.ExactValues;
import org.phasewalk.stochastic.goals.NamedFrequency;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.process.StochasticProcess;

/** The exact values of a campaign's probes, with which a device's results are compared. */
final class ExactReference {
    private ExactReference() {}

    /** Visits every experiment, or an even sample of them where all would cost too much. */
    static void forEach(
            StochasticProcess process, FrequencyEstimates estimates, BiConsumer<ProbeTallies.Key, Complex> visitor) {
        ExactValues exact = new ExactValues(process);
        List<Double> origin = process.origin();
        int count = estimates.experiments().size();
        int stride = 1;
        while (stride < count && !exact.affords(count / stride)) {
            stride *= 2;
        }
        int index = 0;
        for (ProbeTallies.Key key : estimates.experiments()) {
            if (index++ % stride == stride / 2) {
                Probe probe = key.probe();
                double turn = probe.shift()
                        - NamedFrequency.probe(probe.frequency(), origin).shift();
                exact.characteristicFunction(probe.frequency())
                        .ifPresent(whole ->
                                visitor.accept(key, whole.multiply(new Complex(Math.cos(turn), Math.sin(turn)))));
            }
        }
    }
}
