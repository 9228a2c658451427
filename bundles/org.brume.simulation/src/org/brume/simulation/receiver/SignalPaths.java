package org.brume.simulation.receiver;

import java.util.List;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.PhasePattern;
import org.brume.ppp.model.Displacement;
import org.brume.ppp.model.PhaseWindUp;
import org.brume.ppp.model.RangeTerm;
import org.brume.ppp.model.Reception;
import org.brume.ppp.model.RelativisticClock;
import org.brume.ppp.model.SatelliteClockOffset;
import org.brume.ppp.model.ShapiroDelay;
import org.brume.ppp.model.Sight;
import org.brume.ppp.model.StationMotion;
import org.brume.ppp.orbit.BodyAxes;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.simulation.air.AirColumn;
import org.brume.simulation.air.Ionosphere;
import org.brume.simulation.network.Multipath;
import org.brume.simulation.network.Station;
import org.brume.simulation.space.Carrier;
import org.brume.simulation.space.Day;
import org.brume.simulation.space.Pole;
import org.brume.simulation.space.Transmitter;

/** All that happens to the signals of one station-day between satellite and receiver. To be asked in time order. */
public final class SignalPaths {
    /** What a station's signals share at one epoch: the zenith hydrostatic delay and the wet one of 1 kg/m², in m. */
    record Moment(Reception reception, double hydrostaticDelay, double delayPerVapour) {}

    private final Station station;
    private final Day day;
    private final Ephemeris ephemeris;
    private final AirColumn air;
    private final LocalFrame frame;
    private final StationMotion motion;
    private final List<RangeTerm> commonTerms =
            List.of(new SatelliteClockOffset(), new RelativisticClock(), new ShapiroDelay());
    private final PhaseWindUp windUp = new PhaseWindUp();

    public SignalPaths(Station station, Day day, Ephemeris ephemeris, AirColumn air) {
        this.station = station;
        this.day = day;
        this.air = air;
        this.ephemeris = ephemeris;
        Geodetic marker = Geodetic.of(station.marker());
        frame = LocalFrame.at(marker);
        EarthRotation pole = Pole.atNoon(day);
        motion = new StationMotion(
                day.midnight(),
                List.of(
                        Displacement.solidTide(marker),
                        Displacement.poleTide(marker, pole.poleX()[0], pole.poleY()[0]),
                        Displacement.oceanLoading(station.loading())));
    }

    /** At a time tag (s of the day) that is ahead of true time by {@code clock} seconds. */
    Moment moment(double tag, double clock) {
        Vector3 antenna =
                station.marker().plus(frame.toEarthFixed(station.eccentricity().plus(motion.at(tag))));
        double time = day.start() + tag;
        return new Moment(
                new Reception(tag, clock, antenna, frame, ephemeris.sun().at(tag)),
                air.hydrostaticDelay(time),
                air.delayPerVapour(time));
    }

    Sight sight(Transmitter transmitter, Moment moment) {
        return Sight.of(
                ephemeris.of(transmitter.satellite()).orElseThrow(), transmitter.carriers(), moment.reception());
    }

    Signal signal(Transmitter transmitter, Sight sight, Moment moment) {
        double time = day.start() + sight.reception().time();
        double vapour = air.vapour(sight.azimuth(), sight.elevation(), time);
        double wetDelay = vapour * moment.delayPerVapour() * air.mapping().wet(sight.elevation());
        double common =
                sight.range() + moment.hydrostaticDelay() * air.mapping().hydrostatic(sight.elevation()) + wetDelay;
        for (RangeTerm term : commonTerms) {
            common += term.at(sight);
        }
        double electrons = Ionosphere.electrons(station.place(), sight.azimuth(), sight.elevation(), time);
        double windUpCycles = windUp.cycles(sight);
        Vector3 direction = frame.toLocal(sight.direction());
        double[] code = new double[Transmitter.CARRIERS];
        double[] phase = new double[code.length];
        double[] multipath = new double[code.length];
        for (int i = 0; i < code.length; i++) {
            Carrier carrier = transmitter.signals().get(i);
            double range = common + antennas(carrier, sight, direction);
            double ionosphere = Ionosphere.delay(electrons, carrier.frequency());
            Multipath.Excess reflected = station.multipath().at(direction, carrier.wavelength());
            code[i] = range + ionosphere + reflected.code() + carrier.codeBias();
            phase[i] =
                    range - ionosphere + reflected.phase() + windUpCycles * carrier.wavelength() + carrier.phaseBias();
            multipath[i] = reflected.phase();
        }
        double combined = sight.carriers().ionosphereFree(multipath[0], multipath[1]);
        Satellite satellite = sight.satellite().satellite();
        return new Signal(
                code,
                phase,
                new Slant(satellite, sight.azimuth(), sight.elevation(), wetDelay, vapour, combined, windUpCycles));
    }

    /** What the phase centres of both antennas add on one carrier, m. The direction is east, north, up. */
    private double antennas(Carrier carrier, Sight sight, Vector3 direction) {
        PhasePattern receiving = station.antenna().pattern(carrier.band());
        BodyAxes axes = sight.axes();
        Vector3 down = sight.direction().times(-1);
        Vector3 outward =
                new Vector3(axes.x().dot(down), axes.y().dot(down), axes.z().dot(down));
        return receiving.variation(sight.azimuth(), Math.PI / 2 - sight.elevation())
                - receiving.offset().dot(direction)
                + carrier.antenna().variation(0, Math.acos(Math.min(1, outward.z())))
                - carrier.antenna().offset().dot(outward);
    }
}
