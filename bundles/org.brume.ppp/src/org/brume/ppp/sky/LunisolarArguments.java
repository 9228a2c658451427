package org.brume.ppp.sky;

import org.brume.core.time.Epoch;

/**
 * Delaunay's arguments (rad), to second order in time: IERS Conventions (2010), equation 5.43.
 *
 * @param moonAnomaly l
 * @param sunAnomaly l'
 * @param moonFromNode F
 * @param elongation D, of the Moon from the Sun
 * @param node Ω, the longitude of the Moon's ascending node
 */
public record LunisolarArguments(
        double moonAnomaly, double sunAnomaly, double moonFromNode, double elongation, double node) {
    public static LunisolarArguments at(Epoch time) {
        double t = time.julianCenturies();
        return new LunisolarArguments(
                Math.toRadians(134.96340251 + t * (477198.8675605 + t * 0.0088553333)),
                Math.toRadians(357.5291091806 + t * (35999.0502911389 - t * 0.0001536667)),
                Math.toRadians(93.27209062 + t * (483202.0174577222 - t * 0.003542)),
                Math.toRadians(297.8501954694 + t * (445267.1114469445 - t * 0.0017696111)),
                Math.toRadians(125.04455501 + t * (-1934.1362619722 + t * 0.0020756111)));
    }

    /** The Moon's mean longitude, from the mean equinox of date. */
    public double moonLongitude() {
        return moonFromNode + node;
    }

    /** The Sun's mean longitude, from the mean equinox of date. */
    public double sunLongitude() {
        return moonLongitude() - elongation;
    }
}
