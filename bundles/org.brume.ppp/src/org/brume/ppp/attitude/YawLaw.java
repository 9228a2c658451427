package org.brume.ppp.attitude;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import org.brume.core.time.Epoch;

/** The published yaw law of each block. Rates are per second. */
public enum YawLaw {
    /** Unknown in every turn: in the shadow, the law of Kouba (2009) fitted real phases no better than nominal yaw. */
    GPS_II,
    /** Kouba (2009), GPS Solutions 13. */
    GPS_IIR,
    /** Dilssner (2010), Inside GNSS 5(6), in the shadow; unknown in noon turns. */
    GPS_IIF,
    /**
     * Unknown in turns: the maker has published no law, and clocks absorb each analysis centre's own stand-in. Under a
     * Sun of 4.7 degrees, nominal yaw fitted real phases well, and better than the law of Montenbruck et al. (2026).
     */
    GPS_III,
    /** Dilssner et al. (2011), Advances in Space Research 47. */
    GLONASS_M,
    /** Galileo Satellite Metadata of the European GNSS Service Centre, 3.1.1. */
    GALILEO_IOV,
    /** The same, 3.1.2. */
    GALILEO_FOC,
    /** Orbit-normal under a Sun lower than about 4 degrees (Montenbruck et al. 2015, Advances in Space Research 56). */
    BEIDOU_2,
    /** The vehicles that gave up the orbit-normal mode from 2016 on (Wang et al. 2018; Xia et al. 2019). */
    BEIDOU_2_CHANGED,
    /** Wang et al. (2018), GPS Solutions 22. */
    BEIDOU_3_CAST_MEO,
    /** The same. */
    BEIDOU_3_IGSO,
    /** China Satellite Navigation Office (2019), BD 420025. */
    BEIDOU_3_SECM,
    /** Switched to orbit-normal by command, when the Sun was at about 20 degrees (Montenbruck et al. 2015). */
    QZS_1,
    /** Cabinet Office of Japan, satellite information for QZS-2, QZS-4 and QZS-1R. */
    QZS_2,
    /** The geostationary satellites of BeiDou and QZSS, always. */
    ORBIT_NORMAL,
    /** Unknown wherever any block turns. */
    NONE;

    /** No law but {@link #ORBIT_NORMAL} acts within a day of a Sun as high as this. */
    private static final double HIGH_SUN = toRadians(24);
    /** No span reaches farther (s) from its noon or midnight: a quarter of a geosynchronous orbit, and some. */
    private static final double REACH = 7 * 3600;

    /**
     * @param block the type in ANTEX
     * @param vehicle such as C005
     */
    public static YawLaw of(String block, String vehicle) {
        return switch (block) {
            case "BLOCK II", "BLOCK IIA" -> GPS_II;
            case "BLOCK IIR", "BLOCK IIR-A", "BLOCK IIR-B", "BLOCK IIR-M" -> GPS_IIR;
            case "BLOCK IIF" -> GPS_IIF;
            case "BLOCK IIIA" -> GPS_III;
            case "GLONASS-M" -> GLONASS_M;
            case "GALILEO-1" -> GALILEO_IOV;
            case "GALILEO-2" -> GALILEO_FOC;
            case "BEIDOU-2I", "BEIDOU-2M" ->
                List.of("C005", "C015", "C017", "C019").contains(vehicle) ? BEIDOU_2_CHANGED : BEIDOU_2;
            case "BEIDOU-3M-CAST" -> BEIDOU_3_CAST_MEO;
            case "BEIDOU-3I" -> BEIDOU_3_IGSO;
            case "BEIDOU-3M-SECM" -> BEIDOU_3_SECM;
            case "QZSS" -> QZS_1;
            case "QZSS-2I", "QZSS-2A" -> QZS_2;
            case "BEIDOU-2G", "BEIDOU-3G", "BEIDOU-3G-CAST", "QZSS-2G" -> ORBIT_NORMAL;
            default -> NONE;
        };
    }

    /** The spans that touch a day which starts at time 0. Where two overlap, the earlier in the list gives the yaw. */
    public List<Span> spans(Track track) {
        double day = Epoch.SECONDS_PER_DAY;
        if (this != ORBIT_NORMAL && Math.abs(track.at(day / 2).beta()) > HIGH_SUN) {
            return List.of();
        }
        List<Span> spans = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        Passage passage = new Passage(track, -REACH / 2);
        while (passage.time() > previous && passage.time() < day + REACH) {
            spans.addAll(turns(passage));
            if (passage.entersShadow(passage.penumbra())) {
                double edge = passage.shadowEdge(passage.penumbra());
                spans.add(Span.modelled(passage.timeAt(-edge), passage.timeAt(edge), new Yaw.Nominal()));
            }
            previous = passage.time();
            passage = passage.next();
        }
        // Only a path that is no orbit fails to go round.
        return passage.time() > previous ? spans : List.of(Span.NEVER_KNOWN);
    }

    private List<Span> turns(Passage passage) {
        double height = passage.height();
        boolean noon = passage.isNoon();
        return switch (this) {
            case GPS_II -> noon ? Turns.biased(passage, toRadians(0.098)) : Turns.unknown(passage);
            case GPS_IIR -> sided(passage, Turns.lagging(passage, toRadians(0.20)));
            case GPS_IIF ->
                noon
                        ? Turns.biased(passage, toRadians(0.11))
                        : sided(passage, Turns.evenCrossing(passage, toRadians(13.25)));
            case GPS_III -> height < toRadians(4.5) ? Turns.eitherWay(passage) : List.of();
            case GLONASS_M ->
                sided(
                        passage,
                        noon
                                ? Turns.centred(passage, toRadians(0.25))
                                : Turns.earlyCrossing(passage, toRadians(14.2), toRadians(0.25)));
            case GALILEO_IOV -> sided(passage, Turns.lifted(passage, toRadians(2)));
            case GALILEO_FOC -> sided(passage, Turns.cosine(passage, toRadians(4.1), toRadians(10), 5656));
            // The switch waits for a small yaw, up to a revolution, in which the Sun moves by up to a degree.
            case BEIDOU_2 -> height < toRadians(3) ? Turns.orbitNormal(passage) : unknownBelow(passage, toRadians(5));
            case BEIDOU_2_CHANGED -> unknownBelow(passage, toRadians(5));
            case BEIDOU_3_CAST_MEO -> sided(passage, Turns.cosine(passage, toRadians(3), toRadians(6), 3090));
            case BEIDOU_3_IGSO -> sided(passage, Turns.cosine(passage, toRadians(3), toRadians(6), 5740));
            // It follows the Sun to the other side of the plane some hours late.
            case BEIDOU_3_SECM ->
                height < toRadians(0.5) ? Turns.unknownMode(passage) : Turns.held(passage, toRadians(3));
            case QZS_1 -> unknownBelow(passage, toRadians(22));
            case QZS_2 -> sided(passage, Turns.centred(passage, toRadians(0.055)));
            case ORBIT_NORMAL -> Turns.orbitNormal(passage);
            case NONE -> Turns.unknown(passage);
        };
    }

    /** A turn that is known only if the Sun is clearly on one side of the plane. */
    private static List<Span> sided(Passage passage, List<Span> turn) {
        return passage.height() < Turns.EITHER_WAY ? Turns.eitherWay(passage) : turn;
    }

    private static List<Span> unknownBelow(Passage passage, double height) {
        return passage.height() < height ? Turns.unknownMode(passage) : List.of();
    }
}
