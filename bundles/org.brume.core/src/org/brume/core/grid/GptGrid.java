package org.brume.core.grid;

import org.brume.core.geodesy.Geodetic;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;

/** A gridded climatology of the weather and of a mapping function. */
public sealed interface GptGrid {
    /** Lagler et al. (2013), or GPT2w of Böhm et al. (2015). Its coefficients are those of VMF1. */
    record Gpt2(GptTable table) implements GptGrid {
        @Override
        public Season season(Epoch time) {
            return Season.sinceJ2000(time);
        }
    }

    /** Landskron and Böhm (2018). Its coefficients are those of VMF3. */
    record Gpt3(GptTable table) implements GptGrid {
        @Override
        public Season season(Epoch time) {
            return Season.byDayOfYear(time);
        }
    }

    GptTable table();

    Season season(Epoch time);

    /** Such as "GPT3 5x5". */
    default String label() {
        return (this instanceof Gpt2 ? "GPT2 " : "GPT3 ") + table().lattice().label();
    }

    default Weather weather(Geodetic place, Epoch time) {
        return table().weather(place, season(time));
    }

    default LeadingCoefficients coefficients(Geodetic place, Epoch time) {
        Season season = season(time);
        return new LeadingCoefficients(
                table().value(GptTable.Quantity.HYDROSTATIC_A, place, season),
                table().value(GptTable.Quantity.WET_A, place, season));
    }
}
