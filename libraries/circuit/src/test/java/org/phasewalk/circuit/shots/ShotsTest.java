package org.phasewalk.circuit.shots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShotsTest {
    @Test
    void shotsAreSplitAtTheLimitAndNoRemainderIsLost() {
        ShotSplit split = new ShotSplit(20_001, ShotSplit.DEFAULT_LIMIT);
        assertThat(IntStream.range(0, split.executions()).map(split::shotsOf)).containsExactly(8192, 8192, 3617);
        assertThat(new ShotSplit(32_768, ShotSplit.DEFAULT_LIMIT).executions()).isEqualTo(4);
        assertThatThrownBy(() -> split.shotsOf(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void countsMergeByOutcomeAndLeaveOutWhatWasNeverRead() {
        Counts merged = new Counts(Map.of("00", 3L, "01", 0L)).merge(new Counts(Map.of("00", 1L, "10", 2L)));
        assertThat(merged.byOutcome()).isEqualTo(Map.of("00", 4L, "10", 2L));
        assertThat(merged.shots()).isEqualTo(6);
    }
}
