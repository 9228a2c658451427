package org.brume.engine.strategy;

import org.brume.api.Parameters;
import org.brume.engine.extension.Contribution;

/** A contribution that a strategy chooses, with a checked value for each of its parameters. */
public record Chosen<T>(Contribution<T> contribution, Parameters parameters) {}
