package org.brume.cli;

import java.util.Objects;
import org.brume.engine.extension.Extensions;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;

/** Runs one command inside OSGi. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        String[] arguments =
                (String[]) Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return BrumeCommand.run(Extensions.fromRegistry(), arguments);
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
