package org.phasewalk.stochastic.planning;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.phasewalk.stochastic.means.Channel;
import org.phasewalk.stochastic.means.Probe;
import org.phasewalk.stochastic.series.Frequencies;

/**
 * A group's frequencies with their shots.
 *
 * @param experiments one for each frequency, in order
 */
record ScheduledSeries(SeriesGroup group, Frequencies frequencies, List<ProbeExperiment> experiments) {
    /**
     * @param label what tells this series' circuits from the campaign's others
     * @param shots gives the shots of a frequency's X circuit at twice its position, and of its Y circuit after that
     */
    static ScheduledSeries of(int label, SeriesGroup group, Frequencies frequencies, IntToLongFunction shots) {
        return new ScheduledSeries(
                group,
                frequencies,
                IntStream.range(0, frequencies.pairs())
                        .mapToObj(pair -> new ProbeExperiment(
                                group.projection()
                                        .probeOfSum(frequencies.vectors().get(pair)),
                                false,
                                label,
                                shots.applyAsLong(2 * pair),
                                shots.applyAsLong(2 * pair + 1)))
                        .toList());
    }

    /** The channels that the analysis will see, in the coordinates of the group's projection. */
    List<Channel> channels(double amplification) {
        return IntStream.range(0, experiments.size())
                .mapToObj(pair -> new Channel(
                        new Probe(frequencies.vectors().get(pair), 0),
                        false,
                        amplification / experiments.get(pair).shotsX(),
                        amplification / experiments.get(pair).shotsY()))
                .toList();
    }
}
