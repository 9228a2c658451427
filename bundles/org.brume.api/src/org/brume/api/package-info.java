/**
 * The interfaces of Brume's extension points. One instance of a contribution serves all stations, on several threads at
 * once, so it keeps no state of its own.
 */
@org.jspecify.annotations.NullMarked
package org.brume.api;
