/** What the installed bundles contribute to the extension points. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.extension;
