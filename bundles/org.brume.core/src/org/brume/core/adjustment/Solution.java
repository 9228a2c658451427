package org.brume.core.adjustment;

import java.util.Map;
import org.brume.core.geodesy.Vector3;

/**
 * What an estimator found. Standard deviations are formal, and scaled to the residuals.
 *
 * @param positionCorrection east, north, up in m
 * @param positionCovariance 3 by 3, m², in the same axes
 * @param troposphere at the output times; its zenith delay is the correction to the a priori one
 * @param start the troposphere at the first output time, with the covariance that the weights imply; another day takes
 *     it as a prior
 * @param end likewise at the last output time
 * @param clock correction to the a priori receiver clock at each epoch, m
 * @param unitWeightSigma 1 if the residuals are as large as the a priori standard deviations say
 * @param correlations mean coefficients between groups of parameters, by names such as {@code height_zenith}; may be
 *     empty
 */
public record Solution(
        Vector3 positionCorrection,
        double[][] positionCovariance,
        Troposphere troposphere,
        TroposphereState start,
        TroposphereState end,
        Estimates clock,
        Residuals residuals,
        Screening screening,
        double unitWeightSigma,
        Map<String, Double> correlations) {}
