/** Where the Sun and the Moon are, well enough for tides and satellite attitude. */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.sky;
