package org.phasewalk.benchmarks.stack;

import java.util.Arrays;
import java.util.Locale;

/** The wall-clock times of repeated runs, in seconds and sorted. */
final class WallClockTimings {
    private final double[] seconds;

    WallClockTimings(int runs, Runnable work) {
        seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
    }

    double median() {
        return seconds[seconds.length / 2];
    }

    WallClockTimings print(String what) {
        System.out.printf(
                Locale.ROOT,
                "%-58s median %9.1f ms, from %.1f to %.1f in %d runs%n",
                what,
                1000 * median(),
                1000 * seconds[0],
                1000 * seconds[seconds.length - 1],
                seconds.length);
        return this;
    }
}
