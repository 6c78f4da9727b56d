package org.phasewalk.worker.ibmq.packing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewalk.circuit.gate.ParametrisedCircuit;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Job;

/** Some executions of one job, for one device. */
public final class ExecutionBatch {
    private final Job job;
    private final Job.Variant variant;
    private final List<ParametrisedCircuit> circuits;
    private final List<ExecutionLoad> loads;
    private final List<ExecutionFamily> families;

    private ExecutionBatch(
            Job job,
            Job.Variant variant,
            List<ParametrisedCircuit> circuits,
            List<ExecutionLoad> loads,
            List<ExecutionFamily> families) {
        this.job = job;
        this.variant = variant;
        this.circuits = circuits;
        this.loads = loads;
        this.families = families.stream().filter(family -> family.size() > 0).toList();
    }

    /** The executions of a job whose indices are given, by circuit. */
    public static ExecutionBatch of(
            Job job, Job.Variant variant, Map<Integer, List<Integer>> indices, PackingTerms terms) {
        List<ParametrisedCircuit> circuits =
                variant.qasm().stream().map(QasmReader::read).toList();
        List<ExecutionLoad> loads = IntStream.range(0, circuits.size())
                .mapToObj(position ->
                        terms.loadOf(variant.qasm().get(position), circuits.get(position), job.shotsPerExecution()))
                .toList();
        List<ExecutionFamily> families = byFamily(job).stream()
                .map(bindings -> family(bindings, loads, binding -> indices.getOrDefault(binding.circuit(), List.of())))
                .toList();
        return new ExecutionBatch(job, variant, circuits, loads, families);
    }

    private static Collection<List<Job.Binding>> byFamily(Job job) {
        return job.bindings().stream()
                .collect(Collectors.groupingBy(
                        binding -> Objects.requireNonNullElse(binding.family(), -1 - binding.circuit()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Every circuit's first execution comes before any second one, so that a beginning has as many twirls as it can. */
    private static ExecutionFamily family(
            List<Job.Binding> bindings, List<ExecutionLoad> loads, Function<Job.Binding, List<Integer>> indices) {
        Job.Binding first = bindings.get(0);
        return new ExecutionFamily(
                first.family() == null ? (Integer) ExecutionFamily.UNKNOWN : first.probe(),
                bindings.stream()
                        .flatMap(binding -> indices.apply(binding).stream()
                                .map(index -> new ExecutionFamily.Member(binding, index)))
                        .sorted(Comparator.comparingInt(ExecutionFamily.Member::index))
                        .toList(),
                loads.get(first.qasm()));
    }

    /**
     * Adds, beyond the plan, the mitigation circuits that have been used up elsewhere. Counts are corrected only by circuits that
     * ran under their own calibration, and would be lost without them.
     *
     * @param atHand the job's circuits that have run under the calibration now in force, or are about to
     */
    public ExecutionBatch withMitigation(Supplier<Set<Integer>> atHand) {
        Set<Integer> present = families.stream()
                .map(family -> family.members().get(0).binding())
                .flatMap(binding -> Stream.ofNullable(binding.family()))
                .collect(Collectors.toSet());
        List<List<Job.Binding>> usedUp = byFamily(job).stream()
                .filter(bindings -> bindings.get(0).family() != null
                        && bindings.get(0).probe() == null
                        && !present.contains(bindings.get(0).family()))
                .toList();
        if (usedUp.isEmpty() || families.stream().allMatch(ExecutionFamily::mitigates)) {
            return this;
        }
        Set<Integer> served = atHand.get();
        List<ExecutionFamily> all = new ArrayList<>(families);
        for (List<Job.Binding> bindings : usedUp) {
            if (bindings.stream().noneMatch(binding -> served.contains(binding.circuit()))) {
                ExecutionFamily whole = family(
                        bindings,
                        loads,
                        binding -> IntStream.range(0, (int) (binding.shots() / job.shotsPerExecution()))
                                .boxed()
                                .toList());
                all.add(whole.first((int) Math.ceil(shareOfJob() * whole.size()))
                        .repeated());
            }
        }
        return with(all);
    }

    /** The executions that a whole job has. */
    public static long executionsOf(Job job) {
        return job.bindings().stream().mapToLong(Job.Binding::shots).sum() / job.shotsPerExecution();
    }

    /** These executions as a share of the whole job's. */
    public double shareOfJob() {
        return (double) load().executions() / (double) executionsOf(job);
    }

    /** The same share of every family, and at least one execution of each. */
    public ExecutionBatch part(double share) {
        return with(families.stream()
                .map(family -> family.first((int) Math.max(1, Math.round(share * family.size()))))
                .toList());
    }

    ExecutionBatch with(List<ExecutionFamily> others) {
        return new ExecutionBatch(job, variant, circuits, loads, others);
    }

    public Job job() {
        return job;
    }

    Job.Variant variant() {
        return variant;
    }

    /** The job's parametrised circuits for the device. */
    public List<ParametrisedCircuit> circuits() {
        return circuits;
    }

    List<ExecutionFamily> families() {
        return families;
    }

    public ExecutionLoad load() {
        return families.stream().map(ExecutionFamily::load).reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }

    /** The load of a round: one execution of each family. */
    ExecutionLoad round() {
        return roundOf(family -> true);
    }

    /** The load of the least that is of any use: a round of the first probe and of the mitigation circuits. */
    ExecutionLoad leastRound() {
        Optional<Integer> first = families.stream()
                .flatMap(family -> Stream.ofNullable(family.probe()))
                .findFirst();
        return roundOf(family -> family.mitigates() || first.equals(Optional.ofNullable(family.probe())));
    }

    ExecutionLoad roundOf(Predicate<ExecutionFamily> wanted) {
        return families.stream()
                .filter(wanted)
                .map(ExecutionFamily::each)
                .reduce(ExecutionLoad.NONE, ExecutionLoad::plus);
    }
}
