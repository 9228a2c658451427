package org.brume.acceptance.real;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.brume.acceptance.support.Differences;
import org.brume.acceptance.support.Figures;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.RealCases;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;

/** The default takes the best model whose data is among the inputs, and says which. */
class TroposphereModelsTest {
    private static final String CASE = "roap-2009-181";
    private static final String DAY = "ROAP/2009-181";

    @Test
    void withoutAGridItIsGmf() {
        Run run = RealCases.processed(CASE);

        run.applied(DAY, "mapping function", "gmf from").applied(DAY, "a priori weather", "gpt from");
        run.skipped(DAY, "mapping function gpt3", "no usable GPT3 grid");
    }

    @Test
    void withBothGptGridsItIsGpt3() {
        Path folder = RealCases.folder(CASE);
        Path models = folder.getParent().resolveSibling("models");

        Run run = Product.process(List.of(
                folder.resolve("obs"),
                folder.resolve("products"),
                models.resolve("gpt2_5.grd.gz"),
                models.resolve("gpt3_5.grd.gz")));

        run.expect(0).applied(DAY, "mapping function", "gpt3 from").applied(DAY, "a priori weather", "gpt3 from");
        assertTrue(run.summary(DAY).get("inputs").toString().contains("gpt3_5.grd.gz"));
        Figures.between(
                "ROAP GPT3 against GMF, ZTD RMS, mm",
                Differences.zenithRmsMm(
                        run.zenith(DAY), RealCases.processed(CASE).zenith(DAY)),
                0.02,
                2);
    }
}
