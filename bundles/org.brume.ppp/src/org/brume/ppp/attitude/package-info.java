/**
 * How each block of satellites yaws when the Sun is near its orbit's plane. The yaw is the angle about the axis toward
 * the Earth, from the direction of flight to the x axis of the IGS convention. Times are in s, angles in rad.
 */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.attitude;
