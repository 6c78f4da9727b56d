package org.phasewalk.worker.ibmq.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.InvalidQasmException;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.packing.JobVariants;

/** Finds what would stop a readable job from running on any device. */
final class IbmJobValidator {
    /** The most executions in one job. At 8192 shots each, they would take weeks of QPU time. */
    private static final long MAX_EXECUTIONS = 1_000_000;

    private IbmJobValidator() {}

    static Optional<String> problem(Job job) {
        List<Job.Variant> variants = JobVariants.of(job);
        if (variants.isEmpty()
                || !variants.stream().allMatch(variant -> variant.device().matches("\\w[\\w.-]*"))) {
            return Optional.of("it names no device");
        }
        return variants.stream()
                .flatMap(variant -> problem(job, variant).stream())
                .findFirst();
    }

    private static Optional<String> problem(Job job, Job.Variant variant) {
        if (job.shotsPerExecution() < 1) {
            return Optional.of("shotsPerExecution is not positive");
        }
        List<Integer> inputs = new ArrayList<>();
        try {
            for (String qasm : variant.qasm()) {
                ParametrisedCircuit circuit = QasmReader.read(qasm);
                if (circuit.measured().size() % JobVariants.tiles(variant) != 0) {
                    return Optional.of("its tiles do not measure equally many bits");
                }
                inputs.add(circuit.parameters().size());
            }
        } catch (InvalidQasmException e) {
            return Optional.of("its OpenQASM cannot be read: "
                    + String.valueOf(e.getMessage()).replace('\0', ' '));
        }
        Set<Integer> circuits = new HashSet<>();
        long executions = 0;
        for (Job.Binding binding : job.bindings()) {
            String circuit = "circuit " + binding.circuit();
            if (!circuits.add(binding.circuit())) {
                return Optional.of(circuit + " is there twice");
            }
            if (binding.qasm() < 0
                    || binding.qasm() >= inputs.size()
                    || inputs.get(binding.qasm()) != binding.values().size()
                    || !binding.values().stream().allMatch(Double::isFinite)) {
                return Optional.of(circuit + " does not bind one of the job's parametrised circuits");
            }
            if (binding.shots() < 1 || binding.shots() % job.shotsPerExecution() != 0) {
                return Optional.of("the shots of " + circuit + " are not a multiple of " + job.shotsPerExecution());
            }
            executions += Math.min(binding.shots() / job.shotsPerExecution(), MAX_EXECUTIONS + 1);
        }
        return executions > MAX_EXECUTIONS
                ? Optional.of("it has more than " + MAX_EXECUTIONS + " executions")
                : Optional.empty();
    }
}
