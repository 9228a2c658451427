package org.brume.simulation.space;

import java.util.List;
import java.util.stream.Stream;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.GnssSystem;

/** The two signals of each system that the receivers track, as RINEX 3 writes them. */
public enum SignalPlan {
    GPS(GnssSystem.GPS, "1C", "2W", "1W"),
    GLONASS(GnssSystem.GLONASS, "1P", "2P", "1P"),
    GALILEO(GnssSystem.GALILEO, "1C", "5Q", "1C"),
    BEIDOU(GnssSystem.BEIDOU, "2I", "6I", "2I"),
    QZSS(GnssSystem.QZSS, "1C", "2L", "1C");

    private final GnssSystem system;
    private final List<String> signals;
    private final String reference;

    SignalPlan(GnssSystem system, String first, String second, String reference) {
        this.system = system;
        signals = List.of(first, second);
        this.reference = reference;
    }

    static SignalPlan of(GnssSystem system) {
        return Stream.of(values())
                .filter(plan -> plan.system == system)
                .findFirst()
                .orElseThrow();
    }

    public List<Band> bands() {
        return signals.stream()
                .map(signal -> new Band(system, signal.charAt(0) - '0'))
                .toList();
    }

    List<String> signals() {
        return signals;
    }

    /** The signal on the first band whose code, with the second signal's, the clocks refer to. */
    String reference() {
        return reference;
    }
}
