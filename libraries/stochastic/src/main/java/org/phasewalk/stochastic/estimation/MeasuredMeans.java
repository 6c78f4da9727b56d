package org.phasewalk.stochastic.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.means.Interval;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/** Turns a campaign's counts into the means of its probes, series by series. */
final class MeasuredMeans {
    private MeasuredMeans() {}

    /**
     * The series that have usable counts, in the order in which they were planned.
     *
     * @param warnings receives what was found wrong with the mitigation
     */
    static List<SeriesMeans> of(Request request, Iterable<Measurement> measurements, Set<String> warnings) {
        double z = Interval.deviationsFor(request.effort().confidence());
        Map<Integer, List<PairedMean>> means = new TreeMap<>();
        BiConsumer<ProbeTallies.Key, PairedMean> sink = (key, mean) ->
                means.computeIfAbsent(key.series(), label -> new ArrayList<>()).add(mean);
        if (request.method().amplifies()) {
            AmplitudeMeans amplitudes = new AmplitudeMeans(measurements, z);
            amplitudes
                    .experiments()
                    .forEach(key -> amplitudes.mitigated(key).ifPresent(mean -> sink.accept(key, mean)));
        } else {
            Scheme scheme = request.backend().kind().isNoisy() ? Scheme.of(request.mitigation()) : Scheme.RAW;
            ProbeTallies tallies = new ProbeTallies(measurements);
            if (scheme.extrapolates() && tallies.lacksFolded()) {
                throw new InvalidRequestException(
                        "mitigation",
                        "the circuits of zne were not run in this campaign; they run only when the request lists zne");
            }
            MitigatedMeans mitigated = new MitigatedMeans(tallies, scheme, z).withoutStrayTiles();
            mitigated.drain(sink);
            warnings.addAll(mitigated.warnings());
        }
        return means.entrySet().stream()
                .map(series -> new SeriesMeans(series.getKey(), series.getValue()))
                .toList();
    }
}
