/** Sources of pressure, temperature and humidity at an antenna, each with its uncertainty. */
@org.jspecify.annotations.NullMarked
package org.brume.meteo;
