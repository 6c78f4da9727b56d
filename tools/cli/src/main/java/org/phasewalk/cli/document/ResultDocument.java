package org.phasewalk.cli.document;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.phasewalk.schema.rest.AnalysisSummary;

/** An analysis as the API serves it: the fields of its summary, and beside them its quantities. */
public record ResultDocument(@JsonUnwrapped AnalysisSummary summary, List<Quantity> quantities) {
    public record Quantity(String type, List<GenericPoint> points) {}
}
