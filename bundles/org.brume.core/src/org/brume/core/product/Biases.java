package org.brume.core.product;

import java.util.List;

/**
 * The satellites' code and phase biases of one file.
 *
 * @param agency the analysis centre's code; may be empty
 * @param referToPhaseCentres whether the biases were estimated with each frequency's antenna offset taken off, so that
 *     users must take it off the wide lane too
 */
public record Biases(String agency, boolean referToPhaseCentres, List<Bias> entries) {}
