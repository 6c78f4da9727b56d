package org.phasewalk.stochastic.request;

import java.util.List;

/**
 * What protects an answer from its device. Whatever the request did not state is a default, which gives way to a
 * budget or a limit.
 *
 * @param check whether circuits with known answers run, to measure the bias that is left
 * @param timeAware whether routing and the forecast of the signal allow for idle time, resets and ZZ
 */
public record Safeguards(
        List<Suppression> suppression,
        boolean check,
        boolean timeAware,
        boolean suppressionStated,
        boolean checkStated) {
    public static final Safeguards NONE = new Safeguards(List.of(), false, true, false, false);

    public Safeguards {
        suppression = suppression.stream().distinct().sorted().toList();
    }

    public boolean twirls() {
        return suppression.contains(Suppression.TWIRLING);
    }

    public boolean decouples() {
        return suppression.contains(Suppression.DECOUPLING);
    }

    /** Whether each experiment's shots are dealt out to many circuits, which are its twirls or its check's paths. */
    public boolean dividesShots() {
        return twirls() || check;
    }

    /** These safeguards without the check, unless the request stated it. */
    public Safeguards withoutDefaultCheck() {
        return new Safeguards(suppression, check && checkStated, timeAware, suppressionStated, checkStated);
    }

    /** These safeguards without one kind of suppression, unless the request stated it. */
    public Safeguards withoutDefault(Suppression dropped) {
        return new Safeguards(
                suppression.stream()
                        .filter(kind -> suppressionStated || kind != dropped)
                        .toList(),
                check,
                timeAware,
                suppressionStated,
                checkStated);
    }

    /** These safeguards, planned by the errors of gates alone. */
    public Safeguards blindToTime() {
        return new Safeguards(suppression, check, false, suppressionStated, checkStated);
    }
}
