package org.brume.estimators.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.brume.core.adjustment.Adjustment;
import org.brume.core.adjustment.ModelledObservations;
import org.brume.core.adjustment.Solution;
import org.brume.core.adjustment.Troposphere;
import org.brume.core.adjustment.TroposphereProcess;
import org.brume.core.geodesy.Vector3;
import org.brume.testing.TestContext;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchEstimatorTest {
    private static TestContext context() {
        return TestContext.at(0.8, 0.1, 100)
                .with("zenithSpacing", 30)
                .with("gradientSpacing", 120)
                .with("interleave", false)
                .with("reweight", false)
                .with("loops", 6)
                .with("threshold", 4);
    }

    /** The textbook adjustment: one design matrix with a column for every clock, and one inverse. */
    @Test
    void equalsTheAdjustmentOfTheWholeMatrix() {
        int epochs = 49;
        Adjustment adjustment = Problems.simulate(1, epochs, 300, 0);
        ModelledObservations given = adjustment.observations();
        int zenith = 3;
        int north = zenith + 9;
        int east = north + 3;
        int ambiguities = east + 3;
        int clocks = ambiguities + given.ambiguitySigmas().length;
        int rows = given.rowCount();
        DMatrixRMaj design = new DMatrixRMaj(rows + clocks - 3, clocks + epochs);
        DMatrixRMaj right = new DMatrixRMaj(design.numRows, 1);
        for (int row = 0; row < rows; row++) {
            int epoch = row / 7;
            double weight = 1 / given.sigma()[row];
            double azimuth = given.azimuth()[row];
            double elevation = given.elevation()[row];
            design.set(row, 0, -weight * Math.cos(elevation) * Math.sin(azimuth));
            design.set(row, 1, -weight * Math.cos(elevation) * Math.cos(azimuth));
            design.set(row, 2, -weight * Math.sin(elevation));
            for (int knot = 0; knot < 9; knot++) {
                design.set(
                        row,
                        zenith + knot,
                        weight * given.wetMapping()[row] * Math.max(0, 1 - Math.abs(epoch / 6.0 - knot)));
            }
            for (int knot = 0; knot < 3; knot++) {
                double share = weight * given.gradientMapping()[row] * Math.max(0, 1 - Math.abs(epoch / 24.0 - knot));
                design.set(row, north + knot, share * Math.cos(azimuth));
                design.set(row, east + knot, share * Math.sin(azimuth));
            }
            design.set(row, ambiguities + given.ambiguity()[row], weight);
            design.set(row, clocks + epoch, weight);
            right.set(row, weight * given.misclosure()[row]);
        }
        for (int column = zenith; column < clocks; column++) {
            int row = rows + column - zenith;
            if (column == zenith || column == north || column == east || column >= ambiguities) {
                design.set(row, column, 1 / (column == zenith ? 0.5 : column < ambiguities ? 0.01 : 2));
            } else {
                double sigma = column < north ? 0.005 * Math.sqrt(0.5) : 0.0005 * Math.sqrt(2);
                design.set(row, column, 1 / sigma);
                design.set(row, column - 1, -1 / sigma);
            }
        }
        DMatrixRMaj cofactors = CommonOps_DDRM.multTransA(design, design, null);
        assertTrue(CommonOps_DDRM.invert(cofactors));
        DMatrixRMaj values = CommonOps_DDRM.mult(cofactors, CommonOps_DDRM.multTransA(design, right, null), null);
        DMatrixRMaj fitted = CommonOps_DDRM.mult(design, values, null);
        DMatrixRMaj hat = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(design, cofactors, null), design, null);

        Solution solution = new BatchEstimator().solve(adjustment, context().with("loops", 0));
        double sigma0 = solution.unitWeightSigma();
        assertEquals(1, sigma0, 0.1);
        assertEquals(values.get(0), solution.positionCorrection().x(), 1e-7);
        assertEquals(values.get(2), solution.positionCorrection().z(), 1e-7);
        assertEquals(sigma0 * sigma0 * cofactors.get(0, 2), solution.positionCovariance()[0][2], 1e-10);
        for (int knot = 0; knot < 9; knot++) {
            assertEquals(
                    values.get(zenith + knot), solution.troposphere().zenith().values()[6 * knot], 1e-7);
            assertEquals(
                    sigma0 * Math.sqrt(cofactors.get(zenith + knot, zenith + knot)),
                    solution.troposphere().zenith().sigmas()[6 * knot],
                    1e-7);
        }
        assertEquals(values.get(east + 1), solution.troposphere().eastGradient().values()[24], 1e-8);
        for (int epoch = 0; epoch < epochs; epoch++) {
            assertEquals(values.get(clocks + epoch), solution.clock().values()[epoch], 1e-6);
            assertEquals(
                    sigma0 * Math.sqrt(cofactors.get(clocks + epoch, clocks + epoch)),
                    solution.clock().sigmas()[epoch],
                    1e-6);
        }
        for (int row = 0; row < rows; row++) {
            double standardized = right.get(row) - fitted.get(row);
            assertEquals(standardized * given.sigma()[row], solution.residuals().real()[row], 1e-7);
            assertEquals(standardized / sigma0, solution.residuals().aprioriNormalized(row), 1e-4);
            if (1 - hat.get(row, row) > 0.01) {
                assertEquals(
                        standardized / sigma0 / Math.sqrt(1 - hat.get(row, row)),
                        solution.residuals().normalized()[row],
                        1e-4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void findsThePlantedParameters(boolean interleave) {
        Adjustment adjustment = Problems.simulate(2, 1440, 30, 0);
        Solution solution = new BatchEstimator()
                .solve(adjustment, context().with("interleave", interleave).with("zenithSpacing", 60));
        assertEquals(
                0,
                solution.positionCorrection().minus(new Vector3(0.3, -0.2, 0.5)).norm(),
                0.004);
        Troposphere troposphere = solution.troposphere();
        for (int i = 0; i < troposphere.times().length; i++) {
            assertEquals(Problems.zenithDelay(300.0 * i), troposphere.zenith().values()[i], 0.003);
            assertEquals(0.001, troposphere.northGradient().values()[i], 0.0006);
            assertEquals(-0.002, troposphere.eastGradient().values()[i], 0.0006);
        }
    }

    @Test
    void interleavingBendsEveryHalfSpacing() {
        Adjustment adjustment = Problems.simulate(3, 720, 30, 0);
        TestContext hourly = context().with("zenithSpacing", 60);
        double[] single = new BatchEstimator()
                .solve(adjustment, hourly)
                .troposphere()
                .zenith()
                .values();
        double[] both = new BatchEstimator()
                .solve(adjustment, hourly.with("interleave", true))
                .troposphere()
                .zenith()
                .values();
        assertEquals(single[12], both[12], 1e-12);
        assertEquals((single[12] + single[24]) / 2, single[18], 1e-12);
        assertNotEquals(single[18], both[18], 1e-6);
        assertEquals((both[12] + both[18]) / 2, both[15], 1e-12);
    }

    @Test
    void rejectsErrorsOfVeryDifferentSizesAndLittleElse() {
        Adjustment adjustment = Problems.simulate(4, 720, 30, 0);
        int[] rows = {100, 1500, 3000, 4200};
        double[] sizes = {30, -2, 0.5, 0.25};
        for (int i = 0; i < rows.length; i++) {
            adjustment.observations().misclosure()[rows[i]] += sizes[i];
        }
        Solution solution = new BatchEstimator().solve(adjustment, context());
        assertTrue(Arrays.stream(rows).allMatch(solution.residuals().rejected()::get));
        assertTrue(solution.residuals().rejected().cardinality() < 10);
        assertEquals(1, solution.unitWeightSigma(), 0.05);
    }

    @Test
    void aSlipThatWasMissedGetsItsOwnAmbiguityAndCostsNoObservation() {
        Adjustment adjustment = Problems.simulate(8, 96, 300, 0);
        ModelledObservations given = adjustment.observations();
        Vector3 clean = new BatchEstimator().solve(adjustment, context()).positionCorrection();
        IntStream.range(50 * 7, given.rowCount())
                .filter(row -> given.ambiguity()[row] == given.ambiguity()[50 * 7])
                .forEach(row -> given.misclosure()[row] += 0.107);
        TestContext context = context();
        Solution solution = new BatchEstimator().solve(adjustment, context);
        assertEquals("1 taken as cycle slips", context.notes().appliedModels().get("steps in the residuals"));
        assertEquals(0, solution.residuals().rejected().cardinality());
        assertEquals(0, solution.positionCorrection().minus(clean).norm(), 0.002);
    }

    @Test
    void aPassThatDriftsIsRejectedAsAWhole() {
        Adjustment adjustment = Problems.simulate(9, 1440, 30, 0);
        ModelledObservations given = adjustment.observations();
        int[] pass = IntStream.range(0, given.rowCount())
                .filter(row -> given.ambiguity()[row] == given.ambiguity()[500 * 7])
                .toArray();
        IntStream.range(0, pass.length).forEach(i -> given.misclosure()[pass[i]] += 0.003 * i);
        Solution solution = new BatchEstimator().solve(adjustment, context().with("loops", 20));
        assertTrue(Arrays.stream(pass).allMatch(solution.residuals().rejected()::get));
        assertEquals(
                0,
                solution.positionCorrection().minus(new Vector3(0.3, -0.2, 0.5)).norm(),
                0.005);
    }

    @Test
    void residualsAreObservedMinusComputed() {
        Adjustment adjustment = Problems.simulate(5, 720, 30, 0);
        adjustment.observations().misclosure()[2000] += 0.2;
        assertTrue(new BatchEstimator()
                        .solve(adjustment, context().with("loops", 0))
                        .residuals()
                        .real()[2000]
                > 0.1);
    }

    /** The mean of noise with correlation 0.8 scatters sqrt(1.8 / 0.2) = 3 times as much as that of white noise. */
    @Test
    void reweightingWidensTheSigmasOfCorrelatedNoise() {
        TestContext context = context().with("reweight", true);
        double white = new BatchEstimator()
                .solve(Problems.simulate(6, 2880, 30, 0), context)
                .positionCovariance()[2][2];
        double correlated = new BatchEstimator()
                .solve(Problems.simulate(6, 2880, 30, 0.8), context)
                .positionCovariance()[2][2];
        assertEquals(3, Math.sqrt(correlated / white), 0.7);
    }

    @Test
    void withoutGradientsThereAreNoGradientValues() {
        Adjustment given = Problems.simulate(7, 240, 30, 0);
        TroposphereProcess process = new TroposphereProcess(0.5, 1e-4, false, 0.01, 1e-5);
        Solution solution = new BatchEstimator()
                .solve(new Adjustment(given.observations(), process, given.outputTimes()), context());
        assertTrue(
                Arrays.stream(solution.troposphere().northGradient().values()).allMatch(Double::isNaN));
        assertTrue(Arrays.stream(solution.troposphere().zenith().values()).allMatch(Double::isFinite));
    }
}
