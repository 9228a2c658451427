/** Satellites' code and phase biases: Bias-SINEX and CODE's DCB files. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.bias;
