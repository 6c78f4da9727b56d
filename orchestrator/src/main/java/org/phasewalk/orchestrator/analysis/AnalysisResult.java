package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.phasewalk.schema.rest.AnalysisSummary;
import org.phasewalk.stochastic.estimation.QuantityResult;

/** An analysis as the API shows it. */
@Schema(name = "Result")
public record AnalysisResult(
        @JsonUnwrapped AnalysisSummary summary,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<QuantityResult> quantities) {}
