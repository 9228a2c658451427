package org.brume.core.product;

import java.util.Optional;
import org.brume.core.geodesy.Geodetic;

/**
 * A station's ocean loading coefficients. Rows are up, west, south; columns M2, S2, N2, K2, K1, O1, P1, Q1, Mf, Mm,
 * Ssa.
 *
 * @param name as written in the file
 * @param position where the coefficients were computed, if the file says so
 * @param amplitudes m
 * @param phaseLags rad, relative to Greenwich
 */
public record OceanLoading(String name, Optional<Geodetic> position, double[][] amplitudes, double[][] phaseLags) {}
