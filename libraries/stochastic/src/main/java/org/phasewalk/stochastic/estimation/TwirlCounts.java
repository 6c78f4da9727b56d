package org.phasewalk.stochastic.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.phasewalk.circuit.shots.Counts;
import org.phasewalk.circuit.suppression.internal.TwirlDesign;
import org.phasewalk.stochastic.means.GroupDeviations;

/** The counts of one tally, twirl by twirl. */
final class TwirlCounts {
    private long[] zeros = new long[0];
    private long[] ones = new long[0];

    void add(int twirl, Counts counts) {
        if (twirl >= zeros.length) {
            int length = (twirl / TwirlDesign.BLOCK + 1) * TwirlDesign.BLOCK;
            zeros = Arrays.copyOf(zeros, length);
            ones = Arrays.copyOf(ones, length);
        }
        zeros[twirl] += counts.of("0");
        ones[twirl] += counts.of("1");
    }

    /** @param groupSize how many neighbouring twirls count as one draw */
    GroupDeviations deviations(int groupSize) {
        return GroupDeviations.of(grouped(zeros, groupSize), grouped(ones, groupSize));
    }

    private static long[] grouped(long[] counts, int size) {
        return IntStream.range(0, counts.length / size)
                .mapToLong(group ->
                        Arrays.stream(counts, group * size, (group + 1) * size).sum())
                .toArray();
    }
}
