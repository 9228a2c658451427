package org.brume.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.brume.core.product.OceanLoading;
import org.brume.core.product.Orbits;
import org.brume.formats.antex.AntexWriter;
import org.brume.formats.bias.BiasWriter;
import org.brume.formats.blq.BlqWriter;
import org.brume.formats.clock.ClockWriter;
import org.brume.formats.erp.ErpWriter;
import org.brume.formats.sp3.Sp3Writer;
import org.brume.simulation.network.AntennaType;
import org.brume.simulation.network.Station;
import org.brume.simulation.space.Constellation;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Pole;

/** Writes what an analysis centre would publish. Each format's writer closes its file. */
record ProductFiles(World world, Archive archive) {
    /** Antennas, ocean loading, and the orbits of the days before and after the campaign. */
    void writeCommon() throws IOException {
        Day before = world.day(-1);
        AntexWriter.write(
                world.constellation().antennas(),
                before.midnight(),
                AntennaType.calibrations(),
                notice(),
                archive.create("products/simulated.atx.gz"));
        List<OceanLoading> loading =
                world.stations().stream().map(Station::loading).toList();
        BlqWriter.write(loading, notice(), archive.create("products/simulated.blq.gz"));
        writeOrbits(before);
        writeOrbits(world.day(world.scenario().days()));
    }

    void writeDay(Day day) throws IOException {
        Orbits orbits = writeOrbits(day);
        ClockWriter.write(orbits.clocks(), notice(), create(day, "30S_CLK.CLK"));
        ErpWriter.write(Pole.atNoon(day), archive.notice(), create(day, "01D_ERP.ERP"));
        if (world.scenario().biasFiles()) {
            try (OutputStream out = create(day, "01D_OSB.BIA")) {
                BiasWriter.write(world.constellation().biases(day), notice(), out);
            }
        }
    }

    private Orbits writeOrbits(Day day) throws IOException {
        Orbits orbits = world.constellation().orbits(day);
        Sp3Writer.write(orbits, notice(), create(day, "15M_ORB.SP3"));
        return orbits;
    }

    private List<String> notice() {
        return List.of(archive.notice());
    }

    private OutputStream create(Day day, String content) throws IOException {
        return archive.create(
                "products/" + Constellation.AGENCY + "0OPSFIN_" + Archive.period(day) + "_" + content + ".gz");
    }
}
