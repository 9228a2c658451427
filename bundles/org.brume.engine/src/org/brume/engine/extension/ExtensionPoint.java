package org.brume.engine.extension;

import java.util.List;
import org.brume.api.Estimator;
import org.brume.api.Exporter;
import org.brume.api.MappingFunction;
import org.brume.api.MeteoSource;
import org.brume.api.ZenithModel;

/**
 * An extension point of {@code org.brume.api}.
 *
 * @param element the name of a contribution's element in {@code plugin.xml}
 * @param noun what one contribution is called in messages
 * @param type the interface that contributions implement
 */
public record ExtensionPoint<T>(String name, String element, String noun, Class<T> type) {
    public static final ExtensionPoint<MappingFunction> MAPPING_FUNCTIONS =
            new ExtensionPoint<>("mappingFunctions", "mappingFunction", "mapping function", MappingFunction.class);
    public static final ExtensionPoint<ZenithModel> ZENITH_MODELS =
            new ExtensionPoint<>("zenithModels", "zenithModel", "zenith model", ZenithModel.class);
    public static final ExtensionPoint<Estimator> ESTIMATORS =
            new ExtensionPoint<>("estimators", "estimator", "estimator", Estimator.class);
    public static final ExtensionPoint<MeteoSource> METEO_SOURCES =
            new ExtensionPoint<>("meteoSources", "meteoSource", "weather source", MeteoSource.class);
    public static final ExtensionPoint<Exporter> EXPORTERS =
            new ExtensionPoint<>("exporters", "exporter", "exporter", Exporter.class);

    public static final List<ExtensionPoint<?>> ALL =
            List.of(MAPPING_FUNCTIONS, ZENITH_MODELS, ESTIMATORS, METEO_SOURCES, EXPORTERS);

    public static ExtensionPoint<?> withId(String id) {
        for (ExtensionPoint<?> point : ALL) {
            if (point.id().equals(id)) {
                return point;
            }
        }
        throw new IllegalArgumentException("there is no extension point " + id);
    }

    /** Its full id in the registry. */
    public String id() {
        return "org.brume.api." + name;
    }
}
