package org.brume.testing;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brume.api.Context;
import org.brume.api.Parameters;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Site;
import org.brume.core.problem.Notes;

/** A context for calling a contribution without the engine. */
public record TestContext(Site site, LocalDate day, Parameters parameters, Notes notes, List<Object> contents)
        implements Context {
    /** A site at a latitude and longitude in rad and a height (m) above both sea level and the ellipsoid. */
    public static TestContext at(double latitude, double longitude, double height) {
        return at(new Site("TEST", new Geodetic(latitude, longitude, height), 0));
    }

    public static TestContext at(Site site) {
        return new TestContext(site, LocalDate.of(2024, 6, 1), Parameters.NONE, new Notes(), List.of());
    }

    public TestContext on(LocalDate otherDay) {
        return new TestContext(site, otherDay, parameters, notes, contents);
    }

    public TestContext with(String parameter, Object value) {
        Map<String, String> values = new LinkedHashMap<>(parameters.values());
        values.put(parameter, value.toString());
        return new TestContext(site, day, new Parameters(values), notes, contents);
    }

    public TestContext withInputs(Object... inputs) {
        return new TestContext(site, day, parameters, notes, List.of(inputs));
    }

    @Override
    public <T> List<T> inputs(Class<T> type) {
        return contents.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
