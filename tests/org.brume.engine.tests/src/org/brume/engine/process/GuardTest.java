package org.brume.engine.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.brume.api.Mapping;
import org.brume.api.MeteoSource;
import org.brume.api.Parameters;
import org.brume.api.ZenithModel;
import org.brume.core.problem.ProblemException;
import org.brume.core.time.Epoch;
import org.brume.core.weather.Weather;
import org.brume.core.weather.WeatherEstimate;
import org.brume.core.weather.ZenithDelay;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.input.Provenance;
import org.brume.engine.strategy.Chosen;
import org.brume.testing.TestContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A contribution that throws or returns NaN is named with its bundle. */
class GuardTest {
    private static <T> Chosen<T> chosen(ExtensionPoint<T> point, T instance) {
        return new Chosen<>(
                new Contribution<>(point, "odd", "Odd", "none", "org.example.odd", List.of(), () -> instance),
                Parameters.NONE);
    }

    private static void assertBlamed(String expected, Executable work) {
        String message = assertThrows(ProblemException.class, work).getMessage();
        assertTrue(message.contains("org.example.odd") && message.contains(expected), message);
    }

    private static Optional<WeatherChain.Sample> sample(MeteoSource source, ZenithModel model) {
        StationContext context = new StationContext(
                TestContext.at(0, 0, 0).site(), LocalDate.of(2024, 1, 1), Parameters.NONE, null, new Provenance());
        return new WeatherChain(
                        List.of(chosen(ExtensionPoint.METEO_SOURCES, source)),
                        chosen(ExtensionPoint.ZENITH_MODELS, model),
                        context)
                .at(new Epoch(0));
    }

    private static MeteoSource weather(double pressure) {
        return context -> time -> Optional.of(new WeatherEstimate(new Weather(pressure, 288, 1000), 50, 1, true));
    }

    @Test
    void weatherAndZenithDelaysAreChecked() {
        ZenithModel sound = (weather, context) -> new ZenithDelay(2.3, 0.1);
        assertEquals(2.4, sample(weather(101_325), sound).orElseThrow().delay().total(), 1e-12);
        assertBlamed("NaN as a pressure", () -> sample(weather(Double.NaN), sound));
        assertBlamed("1013.25 as a pressure in Pa", () -> sample(weather(1013.25), sound));
        assertBlamed("returned null", () -> sample(context -> time -> null, sound));
        assertBlamed(
                "NaN as a wet delay",
                () -> sample(weather(101_325), (weather, context) -> new ZenithDelay(2.3, Double.NaN)));
        assertBlamed(
                "NoClassDefFoundError",
                () -> sample(
                        context -> {
                            throw new NoClassDefFoundError("gone");
                        },
                        sound));
    }

    @Test
    void everyMappingFactorIsChecked() {
        Mapping faulty = new Mapping() {
            @Override
            public double hydrostatic(double elevation) {
                return elevation < 0.2 ? Double.NaN : 2;
            }

            @Override
            public double wet(double elevation) {
                throw new ArithmeticException("no wet part");
            }
        };
        Mapping guarded = new GuardedMapping(
                faulty,
                new Guard(chosen(ExtensionPoint.MAPPING_FUNCTIONS, (time, weather, context) -> faulty)
                        .contribution()));
        assertEquals(2, guarded.hydrostatic(0.5));
        assertBlamed("NaN as a hydrostatic factor", () -> guarded.hydrostatic(0.1));
        assertBlamed("no wet part", () -> guarded.wetSlope(0.5));
    }
}
