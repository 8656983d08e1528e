package org.tfbs.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TransformSweepTest {
    @Test
    void aSliceOfTheSweepHasNoMissAndFewRefusals() {
        Tally tally = new Tally();
        TransformSweep.run(16, tally);
        assertThat(tally.misses()).isEmpty();
        for (String kind : List.of("European, caputo", "European, forward", "digital", "barrier", "Greeks")) {
            assertThat(tally.checked(kind)).as(kind).isGreaterThan(500 + 20 * tally.refused(kind));
        }
        for (String contract : List.of("vanilla", "digital", "barrier")) {
            assertThat(tally.checked("Greeks by differences, " + contract))
                    .as(contract)
                    .isGreaterThan(200);
        }
    }
}
