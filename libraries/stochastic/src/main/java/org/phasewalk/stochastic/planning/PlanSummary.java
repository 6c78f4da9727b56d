package org.phasewalk.stochastic.planning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.stochastic.request.Backend;
import org.phasewalk.stochastic.request.Request;
import org.phasewalk.stochastic.request.Safeguards;
import org.phasewalk.stochastic.request.Suppression;

/**
 * What a plan costs and promises. Qubits, gates and depth are those of the experiment's deepest circuit on one tile, and a shot counts once however many tiles share it. For a
 * campaign in rounds, the shots and the QPU time are the most that all its rounds can take. So are the circuits and the
 * executions of amplitude estimation; those of sampling are a forecast for that many shots.
 *
 * @param calibration the id of the calibration compiled for; like the QPU time and the signal, null when ideal
 * @param oracleCalls the uses of the process circuit or its inverse, over all shots
 * @param expectedSignal the share of the measured mean that is expected to survive the device's noise
 * @param rounds null unless the campaign samples in rounds
 * @param noise the model of a {@code sim:} backend, and otherwise null
 * @param suppression what the circuits have; like {@code check}, it shows where a default gave way
 * @param expectedBias one for each quantity, where the plan was given a noise model to forecast with
 * @param tiles those of the device that the shots are sized for, which is the one that {@code calibration} belongs to
 * @param devices empty on the ideal backend
 * @param qpuSecondsLeft in the provider's account; null if it has no limit, or none is known
 */
public record PlanSummary(
        String backend,
        @Nullable String calibration,
        int circuits,
        int executions,
        long shots,
        long oracleCalls,
        long mostShotsPerCircuit,
        int qubits,
        int twoQubitGates,
        int depth,
        @Nullable Double qpuSeconds,
        @Nullable Double expectedSignal,
        List<String> mitigation,
        List<ErrorBudget> errorBudget,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RoundsForecast rounds,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String noise,
        List<String> suppression,
        boolean check,
        List<ExpectedBias> expectedBias,
        int tiles,
        List<PlannedDevice> devices,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double qpuSecondsLeft) {

    /** A plan that an earlier release stored has none of these fields. */
    public PlanSummary {
        suppression = Objects.requireNonNullElse(suppression, List.of());
        expectedBias = Objects.requireNonNullElse(expectedBias, List.of());
        tiles = Math.max(1, tiles);
        devices = Objects.requireNonNullElse(devices, List.of());
    }

    /** A plan without rounds, suppression or checks. */
    public PlanSummary(
            String backend,
            @Nullable String calibration,
            int circuits,
            int executions,
            long shots,
            long oracleCalls,
            long mostShotsPerCircuit,
            int qubits,
            int twoQubitGates,
            int depth,
            @Nullable Double qpuSeconds,
            @Nullable Double expectedSignal,
            List<String> mitigation,
            List<ErrorBudget> errorBudget,
            List<String> warnings) {
        this(
                backend,
                calibration,
                circuits,
                executions,
                shots,
                oracleCalls,
                mostShotsPerCircuit,
                qubits,
                twoQubitGates,
                depth,
                qpuSeconds,
                expectedSignal,
                mitigation,
                errorBudget,
                warnings,
                null,
                null,
                List.of(),
                false,
                List.of(),
                1,
                List.of(),
                null);
    }

    static @Nullable String noiseOf(Request request) {
        return request.backend().kind() == Backend.Kind.SIM ? request.noise().label() : null;
    }

    static List<String> suppressionOf(Safeguards safeguards) {
        return safeguards.suppression().stream().map(Suppression::label).toList();
    }

    /**
     * The request as this plan runs it. Its own defaults may have given way, or be newer than the plan, and the stored
     * values fit only circuits with the plan's safeguards.
     */
    public Request settle(Request request) {
        List<Suppression> kinds = Arrays.stream(Suppression.values())
                .filter(kind -> suppression.contains(kind.label()))
                .toList();
        return request.withSafeguards(new Safeguards(kinds, check, true, true, true))
                .withTiles(request.placement().tiles().upTo(tiles));
    }

    PlanSummary with(List<ExpectedBias> forecast, List<String> moreWarnings) {
        return new PlanSummary(
                backend,
                calibration,
                circuits,
                executions,
                shots,
                oracleCalls,
                mostShotsPerCircuit,
                qubits,
                twoQubitGates,
                depth,
                qpuSeconds,
                expectedSignal,
                mitigation,
                errorBudget,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                rounds,
                noise,
                suppression,
                check,
                forecast,
                tiles,
                devices,
                qpuSecondsLeft);
    }

    PlanSummary withCost(List<PlannedDevice> onDevices, @Nullable Double seconds, @Nullable Double secondsLeft) {
        return new PlanSummary(
                backend,
                calibration,
                circuits,
                executions,
                shots,
                oracleCalls,
                mostShotsPerCircuit,
                qubits,
                twoQubitGates,
                depth,
                seconds,
                expectedSignal,
                mitigation,
                errorBudget,
                warnings,
                rounds,
                noise,
                suppression,
                check,
                expectedBias,
                tiles,
                onDevices,
                secondsLeft);
    }
}
