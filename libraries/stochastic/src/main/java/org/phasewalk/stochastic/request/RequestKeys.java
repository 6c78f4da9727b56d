package org.phasewalk.stochastic.request;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewalk.stochastic.input.Spelling;

/** The canonical spelling of every key in a request. */
final class RequestKeys {
    private static final Map<String, String> BY_ESSENCE = Stream.of(
                    "name process estimate backend shots accuracy method evaluationQubits mitigation budget seed",
                    "error confidence seconds type dimensions start steps values probabilities order initial",
                    "transitions p q spot drift volatility time period at function atMost levels strikes rate",
                    "maturity paperSeries relative of given atLeast noise suppression check tiles backends",
                    "states from emissions weights components exposures defaultProbabilities correlations lossGivenDefault loans",
                    "count distribution grid tolerance accumulate average barrier level qasm sum",
                    "normal lognormal gamma poisson binomial negative-binomial mean sd mu sigma shape scale n r",
                    "csv column decimal file")
            .flatMap(line -> Stream.of(line.split(" ")))
            .collect(Collectors.toUnmodifiableMap(Spelling::essence, key -> key));

    private RequestKeys() {}

    /** A key that is no field stays as it was typed, for the message that refuses it. */
    static String canonical(String typed) {
        return BY_ESSENCE.getOrDefault(Spelling.essence(typed), typed.strip());
    }
}
