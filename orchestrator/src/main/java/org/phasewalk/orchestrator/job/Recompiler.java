package org.phasewalk.orchestrator.job;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.phasewalk.circuit.compiler.CompileException;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.orchestrator.campaign.Campaign;
import org.phasewalk.orchestrator.campaign.Submissions;
import org.phasewalk.orchestrator.circuit.Compilations;
import org.phasewalk.orchestrator.circuit.Compiled;
import org.phasewalk.orchestrator.device.Calibrations;
import org.phasewalk.orchestrator.http.Refusal;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.Planner;

/** Compiles the rest of a campaign again when its device has changed under it. */
@Singleton
class Recompiler {
    private final Submissions submissions;
    private final Compilations compilations;
    private final Calibrations calibrations;

    Recompiler(Submissions submissions, Compilations compilations, Calibrations calibrations) {
        this.submissions = submissions;
        this.compilations = compilations;
        this.calibrations = calibrations;
    }

    /** Whether the campaign's present gates can run under a calibration. */
    boolean fits(Campaign campaign, String calibrationId) {
        if (calibrationId.equals(compilations.calibrationOf(campaign.id(), campaign.compilation()))) {
            return true;
        }
        Calibration calibration = calibrations.get(calibrationId);
        return compilations.of(campaign.id(), campaign.compilation()).stream()
                .allMatch(compiled -> Fitness.problem(QasmReader.read(compiled.qasm()), calibration)
                        .isEmpty());
    }

    /** Gives the campaign a new compilation, or returns why there is none. */
    Optional<String> recompile(Campaign campaign, String calibrationId) {
        try {
            List<ParametrisedCircuit> circuits =
                    Planner.compile(submissions.request(campaign.id()), calibrations.get(calibrationId));
            List<String> before = compilations.of(campaign.id(), campaign.compilation()).stream()
                    .map(Compiled::qasm)
                    .toList();
            if (Compilations.toQasm(circuits).equals(before)) {
                return Optional.of("compiling again gives the same gates");
            }
            compilations.store(campaign.id(), campaign.nextCompilation(), calibrationId, circuits);
            Log.infof("Compiled again, for calibration %s", calibrationId);
            return Optional.empty();
        } catch (InvalidRequestException | CompileException | Refusal e) {
            return Optional.of("they cannot be compiled again: " + e.getMessage());
        }
    }
}
