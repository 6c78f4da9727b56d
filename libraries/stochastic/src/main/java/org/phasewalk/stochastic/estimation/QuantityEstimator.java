package org.phasewalk.stochastic.estimation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewalk.stochastic.bounds.Range;
import org.phasewalk.stochastic.goals.Goals;
import org.phasewalk.stochastic.goals.NamedFrequency;
import org.phasewalk.stochastic.goals.PaperProtocol;
import org.phasewalk.stochastic.goals.internal.Estimand;
import org.phasewalk.stochastic.goals.internal.Evidence;
import org.phasewalk.stochastic.goals.internal.Measurand;
import org.phasewalk.stochastic.goals.internal.QuantityRequirements;
import org.phasewalk.stochastic.inference.internal.MeasuredEvidence;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.Combination;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.quantity.Quantity;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Tolerance;

/** Finds the numbers of one quantity from the counts, each with its prior. It never sees an exact value. */
final class QuantityEstimator {
    /**
     * If more frequencies than this have no counts, as in an early partial result, none of them is fitted from the
     * others.
     */
    private static final int MAX_FITTED = 512;

    private static final Interval UNKNOWN = new Interval(0, -1, 1);
    private static final Range UNIT = new Range(-1, 1);

    private final Request request;
    private final int position;
    private final Goals goals;
    private final NamedProbeIndex probes;
    private final Evidence measured;
    private final Evidence prior = MeasuredEvidence.prior();
    private final FindingWarnings warnings;
    private final double approximation;

    QuantityEstimator(Request request, int position, Goals goals, List<SeriesMeans> series, NamedProbeIndex probes) {
        this.request = request;
        this.position = position;
        this.goals = goals;
        this.probes = probes;
        Quantity quantity = request.estimate().get(position);
        double enough = request.tolerance(position)
                .filter(tolerance -> tolerance.ofLevel()
                        || quantity instanceof Quantity.Probability
                        || quantity instanceof Quantity.Distribution
                        || quantity instanceof Quantity.FinalState)
                .map(Tolerance::error)
                .orElse(0.0);
        measured = new MeasuredEvidence(
                series, Interval.deviationsFor(request.effort().confidence()), enough);
        warnings = new FindingWarnings(request, position);
        approximation = NamedFrequency.approximationError(request.process());
    }

    /** One for each point or, for the characteristic function, two: its real part and then its imaginary part. */
    List<Finding> findings() {
        Quantity quantity = request.estimate().get(position);
        Optional<PaperProtocol> paper = PaperProtocol.of(request, position);
        if (quantity instanceof Quantity.CharacteristicFunction function) {
            return named(characteristicFunction(function.frequencies()));
        }
        if (paper.isPresent()) {
            warnings.addWhole(paper.get().warning());
            return named(paper.get().delta().strikes().stream()
                    .map(strike -> bySeries(paper.get(), strike))
                    .toList());
        }
        QuantityRequirements requirements = goals.requirements(position);
        List<Estimand> estimands = requirements.estimands();
        List<Finding> findings = estimands.stream()
                .map(estimand -> Finding.of(estimand.interval(measured), estimand.interval(prior)))
                .toList();
        warnings.judge(requirements, estimands, findings, measured);
        if (quantity instanceof Quantity.Distribution && goals.omitsOutcomes()) {
            warnings.add("sums that together have a probability below 1e-9 are not listed");
        }
        return quantity.accept(new PointLayouts(goals, position)).ordered(findings);
    }

    List<String> warnings() {
        return warnings.list();
    }

    Optional<String> contradiction() {
        return warnings.contradiction();
    }

    private List<Finding> named(List<Finding> findings) {
        warnings.judgeNamed(findings);
        return findings;
    }

    private Finding bySeries(PaperProtocol protocol, double strike) {
        Measurand series = goals.measurands().of(protocol.integrand(strike));
        List<Combination.Term> terms = new ArrayList<>();
        for (int multiple : protocol.multiples().toArray()) {
            Optional<Combination.Term> term =
                    probes.term(protocol.probe(strike, multiple), 0, protocol.weight(multiple));
            if (term.isEmpty()) {
                return Finding.of(measured.mean(series), prior.mean(series));
            }
            terms.add(term.get());
        }
        // The paper's protocol uses no bounds, so its value is the counts' own however little they add to them.
        Interval bounds = prior.mean(series);
        return new Finding(probes.of(Combination.merged(0.5, terms)), new Range(bounds.low(), bounds.high()), true);
    }

    private List<Finding> characteristicFunction(List<List<Double>> frequencies) {
        List<Double> origin = request.process().origin();
        long unmeasured = frequencies.stream()
                .filter(frequency -> probes.term(NamedFrequency.probe(frequency, origin), 1, 0)
                        .isEmpty())
                .count();
        if (unmeasured > 0) {
            warnings.add(
                    "%d of the %d frequencies have no usable counts of their own, so their intervals say only what the other counts imply"
                            .formatted(unmeasured, frequencies.size()));
        }
        // A scan may have a million parts, so each is found when it is asked for, and none is held.
        return new AbstractList<>() {
            @Override
            public Finding get(int index) {
                return part(
                        NamedFrequency.probe(frequencies.get(index / 2), origin),
                        index % 2 == 1,
                        unmeasured <= MAX_FITTED);
            }

            @Override
            public int size() {
                return 2 * frequencies.size();
            }
        };
    }

    /** A frequency that was measured itself takes nothing from the bounds, and its prior is all that φ can be. */
    private Finding part(Probe probe, boolean imaginary, boolean fitted) {
        Optional<Combination.Term> term = probes.term(probe, imaginary ? 0 : 1, imaginary ? 1 : 0);
        if (term.isPresent() || !fitted) {
            return Finding.of(
                    term.map(found -> probes.of(new Combination(0, List.of(found))))
                            .map(part -> new Interval(
                                            part.value(), part.low() - approximation, part.high() + approximation)
                                    .within(-1, 1))
                            .orElse(UNKNOWN),
                    UNIT);
        }
        Measurand wave = goals.measurands().of(NamedFrequency.wave(position, probe.frequency(), imaginary));
        return Finding.of(measured.mean(wave), prior.mean(wave));
    }
}
