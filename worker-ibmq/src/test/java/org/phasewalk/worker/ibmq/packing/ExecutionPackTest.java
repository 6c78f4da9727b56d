package org.phasewalk.worker.ibmq.packing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phasewalk.circuit.device.Calibration;
import org.phasewalk.circuit.device.CalibrationReader;
import org.phasewalk.circuit.device.SyntheticDevices;
import org.phasewalk.schema.Job;
import org.phasewalk.worker.ibmq.ledger.ExecutionSlot;

class ExecutionPackTest {
    private static final Calibration DEVICE =
            CalibrationReader.read(SyntheticDevices.all().get(0));

    @Test
    void jobsGoInWholeAndInOrder() {
        ExecutionPack pack = ExecutionPack.of(
                List.of(batch(0, 1, 4, 4), batch(1, 1, 3, 3), batch(2, 1, 4, 4), batch(3, 1, 1))
                        .iterator(),
                20);

        assertThat(pack.slots()).hasSize(14).extracting(ExecutionSlot::job).containsOnly(0, 1);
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
            whole.shares().forEach(share -> left.put(share.binding().circuit(), new ArrayList<>(share.indices())));

            for (int sent = 0; sent < total; ) {
                List<ExecutionSlot> slots = ExecutionPack.of(
                                List.of(ExecutionBatch.of(whole.job(), left, DEVICE))
                                        .iterator(),
                                room)
                        .slots();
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
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 2000, 200, 200)).iterator(), 5000);

        long bytes = pack.texts().stream()
                .mapToLong(text -> TextNode.valueOf(text).toString().getBytes(UTF_8).length)
                .sum();
        assertThat(pack.slots().size()).isBetween(100, 399);
        assertThat(bytes).isLessThanOrEqualTo(pack.load().bytes()).isLessThanOrEqualTo(16_000_000);
    }

    @Test
    void underATightBudgetAMarginIsKeptUnlessEverythingFits() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 50, 50)).iterator(), 5000);
        double needed = Math.ceil(2 + pack.load().seconds());

        assertThat(pack.within(needed).slots()).hasSize(100);
        assertThat(pack.within(needed - 1).load().seconds()).isBetween((needed - 3) / 1.5, (needed - 3) / 1.4);
        assertThat(pack.within(-1).isEmpty()).isTrue();
    }

    @Test
    void theLastSecondsAreLeftUnspentRatherThanRunACircuitWithoutTheOthers() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 50, 1, 1)).iterator(), 5000);

        assertThat(pack.minSeconds()).isEqualTo(9);
        assertThat(pack.within(9).slots()).extracting(ExecutionSlot::circuit).containsExactly(0, 1, 2);
        assertThat(pack.within(8.9).isEmpty()).isTrue();
    }

    @Test
    void theCostIsGenerousDoublesWithEachOverrunAndStaysWithinWhatIsAllowed() {
        ExecutionPack pack = ExecutionPack.of(List.of(batch(0, 1, 10)).iterator(), 5000);
        double generous = 2 * pack.load().seconds() + 10;

        assertThat(pack.cost(0, Double.POSITIVE_INFINITY)).isEqualTo((int) Math.ceil(generous));
        assertThat(pack.cost(1, Double.POSITIVE_INFINITY)).isEqualTo((int) Math.ceil(2 * generous));
        assertThat(pack.cost(20, Double.POSITIVE_INFINITY)).isEqualTo(10_800);
        assertThat(pack.cost(0, 30.9)).isEqualTo(30);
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
        return ExecutionBatch.of(job, indices, DEVICE);
    }
}
