package org.tfbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tfbs.model.Market;
import org.tfbs.model.Method;
import org.tfbs.model.Model;
import org.tfbs.model.Norm;
import org.tfbs.model.OptionType;
import org.tfbs.model.PricingException;
import org.tfbs.model.Scheme;
import org.tfbs.model.Vanilla;

class TfbsTest {
    @Test
    void reproducesAPrintedError() {
        Method grid = Method.of(Scheme.AUTO, 20, 32);
        assertThat(Tfbs.paperError("hashemi-2", 0.1, grid, Norm.MAX)).isCloseTo(5.16739e-5, within(1e-9));
        assertThatThrownBy(() -> Tfbs.paperError("hashemi-9", 0.1, grid, Norm.MAX))
                .isInstanceOf(PricingException.class)
                .hasMessageContaining("hashemi-4");
    }

    @Test
    void anAmericanPutIsWorthItsPayoffJustBelowTheBoundaryAndMoreAbove() {
        Vanilla put = Vanilla.american(OptionType.PUT, 100, 1);
        Model model = Model.caputo(0.8);
        double boundary = Tfbs.exerciseBoundary(put, 0.05, 0.3, 0.01, model, Method.AUTO);
        Market below = new Market(boundary - 1, 0.05, 0.3, 0.01);
        assertThat(Tfbs.price(put, below, model)).isCloseTo(101 - boundary, within(1e-9));
        assertThat(Tfbs.price(put, below.withSpot(boundary + 1), model)).isGreaterThan(99.005 - boundary);
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("<artifactId>tfbs</artifactId>\\s*<version>" + Tfbs.version() + "</version>");
    }
}
