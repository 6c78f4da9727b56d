package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.goals.internal.Demand;
import org.phasewalk.stochastic.inference.internal.SeriesMeans;
import org.phasewalk.stochastic.means.PairedMean;

/**
 * Where a round of sampling stands in its campaign.
 *
 * @param number 0 for the first round
 * @param firstId the id of its first circuit
 * @param measured what the rounds before it found
 */
record SamplingRound(int number, int firstId, List<SeriesMeans> measured) {
    static final SamplingRound FIRST = new SamplingRound(0, 0, List.of());

    boolean isFirst() {
        return number == 0;
    }

    /** A label for the round's group at an index. No other series has it, since every series has at least one circuit. */
    int label(SeriesGroup group, int index) {
        return isFirst() && group.isMain() ? SeriesMeans.MAIN : firstId + index + 1;
    }

    /**
     * A series' experiments, less what has been measured. If an earlier series has the same frequencies, as far as the
     * shorter of the two goes, this round adds to its counts instead of starting afresh.
     */
    List<ProbeExperiment> stillToRun(ScheduledSeries series, double amplification, ShotGranularity granularity) {
        List<ProbeExperiment> wanted = series.experiments();
        Optional<SeriesMeans> earlier = measured.stream()
                .filter(candidate -> continues(candidate.means(), series))
                .reduce((older, newer) -> newer);
        if (earlier.isEmpty()) {
            return wanted;
        }
        List<PairedMean> means = earlier.get().means();
        List<ProbeExperiment> missing = new ArrayList<>();
        for (int pair = 0; pair < wanted.size(); pair++) {
            ProbeExperiment experiment = wanted.get(pair);
            // The measured variance tells what the earlier shots were worth on the device as it really was.
            double moreX = experiment.shotsX()
                    - (pair < means.size()
                            ? amplification / means.get(pair).own().worstX()
                            : 0);
            double moreY = experiment.shotsY()
                    - (pair < means.size()
                            ? amplification / means.get(pair).own().worstY()
                            : 0);
            if (Math.max(moreX, moreY) >= 1) {
                missing.add(new ProbeExperiment(
                        experiment.probe(),
                        false,
                        earlier.get().label(),
                        granularity.atLeast(moreX),
                        granularity.atLeast(moreY)));
            }
        }
        return missing;
    }

    private static boolean continues(List<PairedMean> means, ScheduledSeries series) {
        List<ProbeExperiment> wanted = series.experiments();
        boolean anyLength = series.group().technique() == Demand.Technique.STEP;
        return !means.isEmpty()
                && (means.size() == wanted.size() || anyLength)
                && IntStream.range(0, Math.min(means.size(), wanted.size()))
                        .allMatch(pair -> !means.get(pair).named()
                                && means.get(pair)
                                        .probe()
                                        .equals(wanted.get(pair).probe()));
    }
}
