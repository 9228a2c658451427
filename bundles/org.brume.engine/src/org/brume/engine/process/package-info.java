/** The main job: plans station-days, runs them in parallel, and stores their results. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.process;
