/** Simulated campaigns on disk, and the demo that processes one and scores it against its truth. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.simulate;
