package org.brume.model.file;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Registered in {@code plugin.xml} for the file extension {@code brume}. */
public final class StrategyResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(@Nullable URI uri) {
        return new StrategyResource(Objects.requireNonNull(uri));
    }
}
