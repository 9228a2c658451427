package org.brume.core.result;

import java.util.List;
import org.brume.core.adjustment.Estimates;

/**
 * Water vapour above the antenna, at the times of the {@link Positioning#troposphere()}. NaN where there is no weather.
 *
 * @param hydrostaticDelay m
 * @param wetDelay m
 * @param vapour integrated water vapour, kg/m²
 * @param pressure Pa
 * @param temperature K
 * @param sources the id of the weather source of each value; empty where there is none
 */
public record ZenithVapour(
        double[] hydrostaticDelay,
        Estimates wetDelay,
        Estimates vapour,
        double[] pressure,
        double[] temperature,
        List<String> sources) {}
