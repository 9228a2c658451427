package org.brume.engine.process;

import org.brume.api.Mapping;

/** A contributed mapping whose every factor is checked. */
record GuardedMapping(Mapping mapping, Guard guard) implements Mapping {
    /** Factors run from 1 at the zenith to 57 for 1/cos z at one degree. */
    private static final double LOWEST = 0.5;

    private static final double HIGHEST = 1000;

    private enum Part {
        HYDROSTATIC,
        WET,
        WET_SLOPE
    }

    @Override
    public double hydrostatic(double elevation) {
        return guard.within(ask(Part.HYDROSTATIC, elevation), LOWEST, HIGHEST, "a hydrostatic factor");
    }

    @Override
    public double wet(double elevation) {
        return guard.within(ask(Part.WET, elevation), LOWEST, HIGHEST, "a wet factor");
    }

    @Override
    public double wetSlope(double elevation) {
        return guard.finite(ask(Part.WET_SLOPE, elevation), "the slope of a wet factor");
    }

    private double ask(Part part, double elevation) {
        try {
            return switch (part) {
                case HYDROSTATIC -> mapping.hydrostatic(elevation);
                case WET -> mapping.wet(elevation);
                case WET_SLOPE -> mapping.wetSlope(elevation);
            };
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw guard.failed(e);
        }
    }
}
