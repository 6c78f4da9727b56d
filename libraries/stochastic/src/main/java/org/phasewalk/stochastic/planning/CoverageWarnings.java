package org.phasewalk.stochastic.planning;

import java.util.ArrayList;
import java.util.List;
import org.phasewalk.stochastic.mitigation.Scheme;
import org.phasewalk.stochastic.request.Request;

/** Says what a campaign's intervals leave out. Its plan and its results say it in the same words. */
public final class CoverageWarnings {
    private CoverageWarnings() {}

    /**
     * The warnings of a request, given what its circuits have.
     *
     * @param checked whether check circuits run, or ran
     * @param twirled whether the circuits are twirled
     */
    public static List<String> of(Request request, boolean noisy, boolean checked, boolean twirled) {
        Scheme scheme = Scheme.of(request.mitigation());
        List<String> warnings = new ArrayList<>(checked ? scheme.redundancyWarnings() : scheme.warnings(noisy));
        if (noisy && request.method().amplifies()) {
            warnings.add(
                    "method: %s has no check circuits, so on a noisy device its intervals may miss the true value by many times their width. Method pauli gives intervals that allow for the device."
                            .formatted(request.method().label()));
        }
        if (checked && !twirled && request.meetsRealisticNoise()) {
            warnings.add(
                    "check: without twirling, a coherent error can harm the experiment and spare its checks, so an interval may still miss.");
        }
        return warnings;
    }
}
