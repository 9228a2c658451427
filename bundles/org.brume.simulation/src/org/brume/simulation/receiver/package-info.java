/** What a simulated station records in a day. */
@org.jspecify.annotations.NullMarked
package org.brume.simulation.receiver;
