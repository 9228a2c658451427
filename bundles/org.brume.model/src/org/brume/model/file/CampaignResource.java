package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.brume.core.problem.Problem;
import org.brume.model.strategy.Campaign;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/** A campaign file. What only breaks the {@link CampaignRules} loads and saves as it is, for correction. */
public final class CampaignResource extends TypedResource {
    public CampaignResource(URI uri) {
        super(uri);
    }

    @Override
    EObject read(String file, InputStream content, List<Problem> problems) throws IOException {
        CampaignFile read = CampaignReader.read(file, content, List.of());
        problems.addAll(read.faultyLines());
        return read.campaign();
    }

    @Override
    String text(EObject root) throws IOException {
        if (root instanceof Campaign campaign) {
            return CampaignWriter.text(campaign);
        }
        throw new IOException(uri + " must hold a campaign");
    }
}
