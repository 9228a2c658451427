package org.brume.core.adjustment;

/**
 * How the troposphere may differ from the a priori model, for every estimator alike.
 *
 * @param zenithSigma of the zenith delay about its a priori value, m
 * @param zenithNoise random walk of the zenith delay, m/√s
 * @param gradients whether gradients are estimated
 * @param gradientSigma of each gradient about zero, m
 * @param gradientNoise random walk of each gradient, m/√s
 */
public record TroposphereProcess(
        double zenithSigma, double zenithNoise, boolean gradients, double gradientSigma, double gradientNoise) {}
