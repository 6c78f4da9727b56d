package org.phasewalk.orchestrator.task;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.phasewalk.circuit.compiler.CompileException;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.Fitness;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.orchestrator.campaign.CampaignEntity;
import org.phasewalk.orchestrator.campaign.SubmissionRepository;
import org.phasewalk.orchestrator.circuit.Compilation;
import org.phasewalk.orchestrator.circuit.CompiledCircuit;
import org.phasewalk.orchestrator.circuit.CompiledCircuitRepository;
import org.phasewalk.orchestrator.database.ColumnText;
import org.phasewalk.orchestrator.device.CalibrationRepository;
import org.phasewalk.orchestrator.job.JobDispatcher;
import org.phasewalk.orchestrator.memory.HeapEstimates;
import org.phasewalk.stochastic.input.InvalidRequestException;
import org.phasewalk.stochastic.planning.DeviceLayout;
import org.phasewalk.stochastic.planning.Planner;

/** Checks a campaign's gates against a new calibration of its device, and compiles them again if they no longer fit. */
@Singleton
class Recompiler implements CampaignTask {
    private final SubmissionRepository submissions;
    private final CompiledCircuitRepository compilations;
    private final CalibrationRepository calibrations;
    private final JobDispatcher dispatcher;

    Recompiler(
            SubmissionRepository submissions,
            CompiledCircuitRepository compilations,
            CalibrationRepository calibrations,
            JobDispatcher dispatcher) {
        this.submissions = submissions;
        this.compilations = compilations;
        this.calibrations = calibrations;
        this.dispatcher = dispatcher;
    }

    @Override
    public boolean isDue(CampaignEntity campaign) {
        return campaign.state().isActive()
                && !campaign.hasAllCounts()
                && campaign.pendingFitCheck().isPresent();
    }

    @Override
    public boolean isLarge(CampaignEntity campaign) {
        return HeapEstimates.isLargeQasm(compilations.qasmBytes(campaign.id()));
    }

    @Override
    public Consumer<CampaignEntity> prepare(CampaignEntity seen) {
        CampaignEntity.FitCheck check = seen.pendingFitCheck().orElseThrow();
        Consumer<CampaignEntity> change = decide(seen, check);
        return campaign -> {
            if (campaign.compilation() == seen.compilation()
                    && campaign.pendingFitCheck().equals(Optional.of(check))) {
                change.accept(campaign);
            }
        };
    }

    private Consumer<CampaignEntity> decide(CampaignEntity seen, CampaignEntity.FitCheck check) {
        Calibration calibration = calibrations.get(check.calibration());
        Compilation latest = Objects.requireNonNull(
                compilations.latestByDevice(seen.id()).get(calibration.device().name()),
                "the campaign does not run on this device");
        List<String> present = compilations.of(seen.id(), latest.number()).stream()
                .map(CompiledCircuit::qasm)
                .toList();
        if (check.unfitReason() == null && fits(present, calibration)) {
            return this::goOn;
        }
        try {
            DeviceLayout layout = Planner.layout(
                    submissions.request(seen.id()),
                    submissions.plan(seen.id()),
                    calibration,
                    present.size(),
                    latest.tiles().size());
            if (compilations.toQasm(layout.joined()).equals(present)) {
                return campaign -> giveUp(campaign, "compiling again gives the same gates");
            }
            return campaign -> {
                campaign.compiled(campaign.compilation() + 1, layout.tiles().size());
                compilations.store(campaign.id(), campaign.compilation(), layout);
                Log.infof("Compiled again, for calibration %s", check.calibration());
                if (check.unfitReason() != null) {
                    // The worker holds other jobs with the old gates, and a new attempt replaces them.
                    dispatcher.withdraw(campaign);
                }
                goOn(campaign);
            };
        } catch (InvalidRequestException | CompileException e) {
            return campaign -> fail(campaign, String.valueOf(e.getMessage()));
        }
    }

    private static boolean fits(List<String> qasm, Calibration calibration) {
        return qasm.stream()
                .allMatch(text ->
                        Fitness.problem(QasmReader.read(text), calibration).isEmpty());
    }

    private void goOn(CampaignEntity campaign) {
        campaign.endFitCheck(true);
        dispatcher.release(campaign);
    }

    @Override
    public void fail(CampaignEntity campaign, String cause) {
        giveUp(campaign, "they cannot be compiled again: " + cause);
    }

    /** Fails the campaign, unless it has another device to go on with. */
    private void giveUp(CampaignEntity campaign, String problem) {
        CampaignEntity.FitCheck check = campaign.pendingFitCheck().orElseThrow();
        String device = calibrations.get(check.calibration()).device().name();
        String misfit = check.unfitReason() == null
                ? "the circuits do not fit the latest calibration of " + device
                : "the circuits no longer fit the device (" + check.unfitReason() + ")";
        campaign.endFitCheck(false);
        if (campaign.dropDevice(
                device,
                ColumnText.storable(
                        "backends: " + device + " gets no more work: " + misfit + ", and " + problem + "."))) {
            dispatcher.withdraw(campaign);
            dispatcher.release(campaign);
        } else {
            dispatcher.fail(campaign, misfit + ", and " + problem);
        }
    }
}
