package org.phasewalk.stochastic.request;

import java.nio.charset.StandardCharsets;
import org.phasewalk.stochastic.process.StochasticProcess;

/** Reads requests and their parts from YAML, as a user would send them. */
public final class Requests {
    private Requests() {}

    public static Request read(String yaml) {
        return RequestReader.read(Documents.parse(yaml.getBytes(StandardCharsets.UTF_8)));
    }

    public static StochasticProcess process(String yaml) {
        return read("process: " + yaml + "\nestimate: [{type: distribution}]").process();
    }
}
