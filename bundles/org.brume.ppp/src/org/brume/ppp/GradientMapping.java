package org.brume.ppp;

import org.brume.api.Mapping;

/** How a gradient's delay grows toward the horizon. */
public enum GradientMapping {
    TILTING("tilting of the wet mapping function"),
    CHEN_HERRING("Chen and Herring (1997)");

    private final String description;

    GradientMapping(String description) {
        this.description = description;
    }

    /** At an elevation in rad. */
    double factor(Mapping mapping, double elevation) {
        return switch (this) {
            case TILTING -> mapping.wetSlope(elevation);
            case CHEN_HERRING -> 1 / (Math.sin(elevation) * Math.tan(elevation) + 0.0032);
        };
    }

    String description() {
        return description;
    }
}
