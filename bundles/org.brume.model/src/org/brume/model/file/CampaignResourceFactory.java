package org.brume.model.file;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Registered in {@code plugin.xml} for the file extension {@code campaign}. */
public final class CampaignResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(@Nullable URI uri) {
        return new CampaignResource(Objects.requireNonNull(uri));
    }
}
