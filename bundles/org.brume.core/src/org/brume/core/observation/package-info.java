/** What a receiver recorded, as read from a file. */
@org.jspecify.annotations.NullMarked
package org.brume.core.observation;
