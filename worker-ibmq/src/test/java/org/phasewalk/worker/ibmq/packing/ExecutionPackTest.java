package org.phasewalk.worker.ibmq.packing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.circuit.qasm.QasmReader;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;

class ExecutionPackTest {
    private static final Calibration DEVICE =
            CalibrationReader.read(SyntheticDevices.all().get(0));
    private static final PackingTerms PLAIN = new PackingTerms(DEVICE, 0, false);
    private static final PackingTerms SWEPT = new PackingTerms(DEVICE, 0, true);

    @Test
    void jobsGoInWholeAndInOrder() {
        ExecutionPack pack =
                ExecutionPack.of(List.of(batch(0, 1, 4, 4), batch(1, 1, 3, 3), batch(2, 1, 4, 4), batch(3, 1, 1)), 20);

        assertThat(slots(pack)).hasSize(14).extracting(ExecutionSlot::job).containsOnly(0, 1);
        assertThat(pack.last()).isFalse();
    }

    @Test
    void slicesCoverAJobOnceAndEachHoldsEveryCircuitThatHasEnoughExecutions() {
        Random random = new Random(11);
        for (int trial = 0; trial < 300; trial++) {
            int slices = 2 + random.nextInt(4);
            int[] executions =
                    random.ints(2 + random.nextInt(12), slices, 3 * slices).toArray();
            int total = IntStream.of(executions).sum();
            int least = (total + slices - 1) / slices;
            int room = least + random.nextInt(Math.max(1, (total - 1) / (slices - 1) - least + 1));
            ExecutionBatch whole = batch(0, 1, executions);
            Map<Integer, List<Integer>> left = new HashMap<>();
            for (int circuit = 0; circuit < executions.length; circuit++) {
                left.put(
                        circuit,
                        new ArrayList<>(
                                IntStream.range(0, executions[circuit]).boxed().toList()));
            }

            for (int sent = 0; sent < total; ) {
                List<ExecutionSlot> slots = slots(ExecutionPack.of(List.of(batch(whole.job(), left, PLAIN)), room));
                assertThat(slots.size()).isBetween(1, room);
                assertThat(slots.stream().map(ExecutionSlot::circuit).distinct())
                        .as("trial %d", trial)
                        .hasSize(executions.length);
                slots.forEach(slot -> assertThat(left.get(slot.circuit()).remove((Integer) slot.index()))
                        .isTrue());
                sent += slots.size();
            }
        }
    }

    @Test
    void longCircuitsAreLimitedByTheSizeOfTheRequest() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 2000, 200, 200)), 5000);

        long bytes = PubLayout.of(pack, false).pubs().stream()
                .mapToLong(pub -> TextNode.valueOf(pub.qasm()).toString().getBytes(UTF_8).length)
                .sum();
        assertThat(slots(pack).size()).isBetween(100, 399);
        assertThat(bytes)
                .isLessThanOrEqualTo((long) (pack.load().size() * 16_000_000))
                .isLessThanOrEqualTo(16_000_000);
    }

    @Test
    void underATightBudgetAMarginIsKeptUnlessEverythingFits() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 50, 50)), 5000);
        double needed = Math.ceil(2 + pack.load().seconds());

        assertThat(slots(pack.within(needed, pack.batches()))).hasSize(100);
        assertThat(pack.within(needed - 1, pack.batches()).load().seconds())
                .isBetween((needed - 3) / 1.5, (needed - 3) / 1.4);
        assertThat(pack.within(-1, pack.batches()).isEmpty()).isTrue();
    }

    @Test
    void theLastSecondsAreLeftUnspentRatherThanRunACircuitWithoutTheOthers() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 50, 1, 1)), 5000);

        assertThat(pack.minSeconds()).isEqualTo(9);
        assertThat(slots(pack.within(9, pack.batches())))
                .extracting(ExecutionSlot::circuit)
                .containsExactly(0, 1, 2);
        assertThat(pack.within(8.9, pack.batches()).isEmpty()).isTrue();
    }

    @Test
    void theCostIsGenerousDoublesWithEachOverrunAndStaysWithinWhatIsAllowed() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 10)), 5000);
        double generous = 2 * pack.load().seconds() + 10;

        assertThat(pack.cost(0, Double.POSITIVE_INFINITY)).isEqualTo((int) Math.ceil(generous));
        assertThat(pack.cost(1, Double.POSITIVE_INFINITY)).isEqualTo((int) Math.ceil(2 * generous));
        assertThat(pack.cost(20, Double.POSITIVE_INFINITY)).isEqualTo(10_800);
        assertThat(pack.cost(0, 30.9)).isEqualTo(30);
    }

    @Test
    void shortSecondsGoToAPartOfEveryProbeOfEveryJob() {
        List<ExecutionBatch> offered = List.of(whole(labelled(0, 10, 16, 100)), whole(labelled(1, 10, 16, 100)));
        ExecutionPack part = ExecutionPack.of(offered, 5000).within(10, offered);

        assertThat(part.load().seconds()).isBetween(4.0, 8 / 1.4);
        assertThat(slots(part).stream()
                        .map(slot -> List.of(slot.job(), slot.circuit() / 16))
                        .distinct())
                .hasSize(2 * 22);
    }

    @Test
    void whereNoRoundFitsWholeProbesGoWithTheMitigationCircuitsWhichLaterRunAgain() {
        Job job = labelled(0, 100, 1, 8192);
        List<ExecutionBatch> offered = List.of(whole(job));
        List<Integer> first = slots(ExecutionPack.of(offered, 5000).within(40, offered)).stream()
                .map(ExecutionSlot::circuit)
                .toList();
        Map<Integer, List<Integer>> left = IntStream.range(0, 202)
                .filter(circuit -> !first.contains(circuit))
                .boxed()
                .collect(Collectors.toMap(circuit -> circuit, circuit -> List.of(0)));
        ExecutionBatch rest = batch(job, left, SWEPT);

        assertThat(first).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 200, 201);
        assertThat(slots(ExecutionPack.of(List.of(rest.withMitigation(Set::of)), 5000)))
                .filteredOn(slot -> slot.index() == ExecutionSlot.REPEAT)
                .extracting(ExecutionSlot::circuit)
                .containsExactly(200, 201);
        assertThat(rest.withMitigation(() -> Set.copyOf(first)).load().executions())
                .isEqualTo(190);
    }

    @Test
    void aSweepDeclaresOnlyTheInputsThatItUsesInAnOrderThatSortingKeeps() {
        SweptCircuit swept = SweptCircuit.of(QasmReader.read("""
    OPENQASM 3.0; include "stdgates.inc";
    input float[64] v; input float[64] t2; input float[64] t10; bit[1] c;
    rz(2*v + t10 + 1) $0; c[0] = measure $0;"""));

        assertThat(swept.qasm())
                .contains("input float[64] p0000;\ninput float[64] p0001;\nbit", "rz(2.0*p0000 + p0001 + 1.0) $0;");
        assertThat(swept.row(List.of(0.1, 0.2, 0.3))).containsExactly(0.1, 0.3);
    }

    @Test
    void aFullProviderJobOfSweepsHasFewerThanAHundredPubs() {
        ExecutionPack pack = ExecutionPack.of(List.of(whole(labelled(0, 100, 16, 8192))), 1220);
        PubLayout layout = PubLayout.of(pack, true);

        assertThat(layout.slots().size()).isBetween(1100, 1220);
        assertThat(layout.pubs().size()).isBetween(2, 50);
        assertThat(layout.sweeps().stream().mapToInt(Integer::intValue).sum())
                .isEqualTo(layout.slots().size());
    }

    /** Probes of two families each, and then two families of mitigation circuits. Each family has so many twirls. */
    private static Job labelled(int number, int probes, int twirls, int shots) {
        List<Job.Binding> bindings = IntStream.range(0, 2 * (probes + 1) * twirls)
                .mapToObj(circuit -> new Job.Binding(
                        circuit,
                        0,
                        List.of(0.5),
                        shots,
                        List.of(),
                        circuit / twirls,
                        circuit / twirls < 2 * probes ? circuit / twirls / 2 : null))
                .toList();
        return new Job(
                new UUID(0, 0),
                number,
                1,
                0,
                0,
                "bowtie",
                0,
                shots,
                batch(0, 1, 1).job().qasm(),
                bindings,
                null,
                null);
    }

    private static ExecutionBatch whole(Job job) {
        return batch(
                job,
                job.bindings().stream().collect(Collectors.toMap(Job.Binding::circuit, binding -> List.of(0))),
                SWEPT);
    }

    private static ExecutionBatch batch(Job job, Map<Integer, List<Integer>> indices, PackingTerms terms) {
        return ExecutionBatch.of(job, JobVariants.of(job).get(0), indices, terms);
    }

    private static List<ExecutionSlot> slots(ExecutionPack pack) {
        return pack.isEmpty() ? List.of() : PubLayout.of(pack, true).slots();
    }

    private static ExecutionBatch batch(int number, int gates, int... executions) {
        String qasm = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\ninput float[64] v;\nbit[1] c;\n"
                + "rz(v) $0;\nsx $0;\n".repeat(gates) + "c[0] = measure $0;\n";
        List<Job.Binding> bindings = new ArrayList<>();
        Map<Integer, List<Integer>> indices = new HashMap<>();
        for (int circuit = 0; circuit < executions.length; circuit++) {
            bindings.add(new Job.Binding(circuit, 0, List.of(-1e-100 / 3), 8192L * executions[circuit], List.of()));
            indices.put(circuit, IntStream.range(0, executions[circuit]).boxed().toList());
        }
        Job job = new Job(new UUID(0, 0), number, 1, 0, 0, "bowtie", 0, 8192, List.of(qasm), bindings, null, null);
        return batch(job, indices, PLAIN);
    }
}
