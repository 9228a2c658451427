package org.brume.simulation;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.brume.core.problem.ProblemException;

/** Runs tasks on a few threads, and hands a failure on as it was thrown. */
final class Workers implements AutoCloseable {
    @FunctionalInterface
    interface Task {
        void run() throws IOException;
    }

    private final ExecutorService threads;
    private final List<Future<Boolean>> started = new ArrayList<>();

    Workers(int jobs) {
        if (jobs < 1) {
            throw new ProblemException("the number of jobs cannot be " + jobs, "Choose 1 or more.");
        }
        threads = Executors.newFixedThreadPool(jobs);
    }

    void start(Task task) {
        started.add(threads.submit(() -> {
            task.run();
            return true;
        }));
    }

    /** Waits for all tasks that were started, or for the first of them that fails. */
    void finish() throws IOException {
        try {
            for (Future<Boolean> task : started) {
                task.get();
            }
            started.clear();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the simulation was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Drops the tasks that have not begun and waits for the others, so that nothing is written afterwards. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            threads.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
