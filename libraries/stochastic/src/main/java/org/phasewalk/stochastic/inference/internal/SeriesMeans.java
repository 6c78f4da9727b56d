package org.phasewalk.stochastic.inference.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.DeviceError;
import org.phasewalk.stochastic.means.PairedMean;
import org.phasewalk.stochastic.series.Domain;
import org.phasewalk.stochastic.series.Fitter;
import org.phasewalk.stochastic.series.internal.Projection;
import org.phasewalk.stochastic.series.internal.SmoothedStep;

/**
 * The measured probes of one series, which is a set of frequencies that were chosen together. Frequencies of different
 * periods make a poor basis together, so a function is fitted to each series by itself.
 */
public final class SeriesMeans {
    /** The label of a campaign's main series, which also holds the frequencies that its request names. */
    public static final int MAIN = 0;

    /** The probes that a projection can use, in its coordinates, with the bases that they give. */
    static final class Basis {
        final List<PairedMean> means;
        final List<Channel> channels;
        private final Domain domain;
        private final double z;
        private @Nullable Fitter fitter;
        private @Nullable List<SmoothedStep> steps;

        private Basis(Domain domain, List<PairedMean> means, double z) {
            this.domain = domain;
            this.means = means;
            this.z = z;
            channels = means.stream().map(PairedMean::channel).toList();
        }

        Fitter fitter() {
            if (fitter == null) {
                fitter = new Fitter(domain, channels);
            }
            return fitter;
        }

        Optional<SmoothedStep> step() {
            if (steps == null) {
                steps = SmoothedStep.measuredBy(domain, channels, z).stream().toList();
            }
            return steps.stream().findFirst();
        }
    }

    private final int label;
    private final List<PairedMean> means;
    private final Map<Projection, Basis> bases = new HashMap<>();

    public SeriesMeans(int label, List<PairedMean> means) {
        this.label = label;
        this.means = means;
    }

    public int label() {
        return label;
    }

    public List<PairedMean> means() {
        return means;
    }

    /** The same means, with no error but that of their shots. */
    public SeriesMeans withoutDeviceErrors() {
        return hasDeviceErrors()
                ? new SeriesMeans(
                        label,
                        means.stream().map(mean -> mean.with(DeviceError.NONE)).toList())
                : this;
    }

    public boolean hasDeviceErrors() {
        return means.stream().anyMatch(mean -> !mean.device().equals(DeviceError.NONE));
    }

    Basis basis(Projection projection, double z) {
        return bases.computeIfAbsent(
                projection, key -> new Basis(key.domain(), key.isIdentity() ? means : viewed(key), z));
    }

    private List<PairedMean> viewed(Projection projection) {
        return means.stream()
                .flatMap(mean -> projection.view(mean.probe()).stream()
                        .map(probe -> new PairedMean(
                                probe, mean.named(), mean.x(), mean.y(), mean.own(), mean.shared(), mean.device())))
                .toList();
    }
}
