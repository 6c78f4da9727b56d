package org.phasewalk.stochastic.estimation;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.planning.Purpose;
import org.phasewalk.stochastic.request.Request;

/** A campaign's estimates of the characteristic function, by any method, for comparison with the exact values. */
interface FrequencyEstimates {
    static FrequencyEstimates of(Request request, Iterable<Measurement> measurements) {
        double z = Interval.deviationsFor(request.effort().confidence());
        if (request.method().amplifies()) {
            return new AmplitudeMeans(measurements, z);
        }
        ProbeTallies tallies = new ProbeTallies(measurements);
        return new Sampling(
                tallies,
                new MitigatedMeans(tallies, Scheme.RAW, 0),
                new MitigatedMeans(tallies, Scheme.of(request.mitigation()), z).withoutStrayTiles());
    }

    Set<ProbeTallies.Key> experiments();

    /** The estimate if the device is taken to have no noise. */
    Optional<PairedMean> raw(ProbeTallies.Key key);

    /** The estimate that the campaign's result uses. */
    Optional<PairedMean> mitigated(ProbeTallies.Key key);

    /**
     * The shots that an experiment took on an axis or, for amplitude estimation, the Pauli shots that would be as
     * precise.
     */
    double shots(ProbeTallies.Key key, Purpose.Axis axis);

    /** The estimates of a campaign that used {@code method: pauli}. */
    record Sampling(ProbeTallies tallies, MitigatedMeans uncorrected, MitigatedMeans corrected)
            implements FrequencyEstimates {
        @Override
        public Set<ProbeTallies.Key> experiments() {
            return tallies.experiments().keySet();
        }

        @Override
        public Optional<PairedMean> raw(ProbeTallies.Key key) {
            return uncorrected.mean(key);
        }

        @Override
        public Optional<PairedMean> mitigated(ProbeTallies.Key key) {
            return corrected.mean(key);
        }

        @Override
        public double shots(ProbeTallies.Key key, Purpose.Axis axis) {
            return (double)
                    Objects.requireNonNull(tallies.experiments().get(key)).shots(axis);
        }
    }
}
