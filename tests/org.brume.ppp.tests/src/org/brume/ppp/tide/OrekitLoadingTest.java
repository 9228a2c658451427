package org.brume.ppp.tide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.brume.core.geodesy.Earth;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;
import org.brume.testing.SharedData;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataSource;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.OceanLoadingCoefficientsBlqParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** The published case spans one day of 2009; this reaches over a whole cycle of the Moon's node. */
class OrekitLoadingTest {
    @Test
    void agreesAtReykjavikOverNineteenYears() throws IOException {
        TimeScales scales = TimeScales.of(
                List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)), (conventions, unused) -> List.of());
        FundamentalNutationArguments arguments =
                IERSConventions.IERS_2010.getNutationArguments(scales.getUTC(), scales);
        Frame frame = Frame.getRoot();
        var theirs = new org.orekit.models.earth.displacement.OceanLoading(
                new OneAxisEllipsoid(Earth.SEMI_MAJOR_AXIS, Earth.FLATTENING, frame),
                new OceanLoadingCoefficientsBlqParser()
                        .parse(new DataSource(
                                SharedData.path("formats/blq/hardisp.blq").toFile()))
                        .get(1));
        OceanTideLoading ours = new OceanTideLoading(OceanTideLoadingTest.coefficients("REYKJAVIK"));
        double largest = 0;
        for (int step = 0; step < 100; step++) {
            LocalDateTime utc = LocalDateTime.of(2018, 1, 1, 0, 0, 1).plusHours(1667L * step);
            // On the equator at Greenwich, X is up, Y east and Z north.
            Vector3D expected = theirs.displacement(
                    arguments.evaluateAll(new AbsoluteDate(utc.toString(), scales.getUTC())),
                    frame,
                    new Vector3D(Earth.SEMI_MAJOR_AXIS, 0, 0));
            Vector3 difference = ours.displacement(Epoch.ofUtc(utc))
                    .minus(new Vector3(expected.getY(), expected.getZ(), expected.getX()));
            largest = Math.max(largest, difference.norm());
        }
        assertEquals(0, largest, 3e-5);
    }
}
