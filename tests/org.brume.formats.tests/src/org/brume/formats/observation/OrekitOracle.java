package org.brume.formats.observation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.Satellite;
import org.brume.core.time.Epoch;
import org.brume.formats.observation.Fixtures.Cell;
import org.brume.formats.observation.Fixtures.Value;
import org.orekit.data.DataSource;
import org.orekit.data.GzipFilter;
import org.orekit.data.UnixCompressFilter;
import org.orekit.files.rinex.HatanakaCompressFilter;
import org.orekit.files.rinex.observation.ObservationData;
import org.orekit.files.rinex.observation.ObservationDataSet;
import org.orekit.files.rinex.observation.RinexObservation;
import org.orekit.files.rinex.observation.RinexObservationParser;
import org.orekit.gnss.PredefinedObservationType;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScales;

/** Orekit's reading of an observation file, as an independent check. */
final class OrekitOracle {
    /** Files in GPS time need no leap seconds, but Orekit needs a table to start. */
    private static final TimeScales SCALES = TimeScales.of(
            List.of(
                    new OffsetModel(new DateComponents(1980, 1, 1), 19),
                    new OffsetModel(new DateComponents(2017, 1, 1), 37)),
            (conventions, scales) -> List.of());

    private OrekitOracle() {}

    static RinexObservation parse(Path file) throws IOException {
        DataSource source = new DataSource(file.toFile());
        source = new HatanakaCompressFilter().filter(new UnixCompressFilter().filter(new GzipFilter().filter(source)));
        return new RinexObservationParser(
                        PredefinedObservationType::valueOf,
                        (system, scales) -> system.getObservationTimeScale() == null
                                ? null
                                : system.getObservationTimeScale().getTimeScale(scales),
                        SCALES)
                .parse(source);
    }

    /** The code and phase values. */
    static Map<Cell, Value> read(Path file) throws IOException {
        Map<Cell, Value> cells = new HashMap<>();
        for (ObservationDataSet set : parse(file).getObservationDataSets()) {
            TimeOffset time = set.getDate().accurateDurationFrom(SCALES.getGpsEpoch());
            long nanos = time.getSeconds() * Epoch.NANOS_PER_SECOND + Math.round(time.getAttoSeconds() / 1e9);
            Satellite satellite = Satellite.of(set.getSatellite().toString());
            for (ObservationData data : set.getObservationData()) {
                String type = data.getObservationType().getName();
                if ("CPL".indexOf(type.charAt(0)) >= 0 && data.getValue() != 0 && !Double.isNaN(data.getValue())) {
                    cells.put(
                            new Cell(nanos, satellite, type),
                            new Value(data.getValue(), data.getLossOfLockIndicator()));
                }
            }
        }
        return cells;
    }
}
