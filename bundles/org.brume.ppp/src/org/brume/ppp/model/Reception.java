package org.brume.ppp.model;

import org.brume.core.geodesy.LocalFrame;
import org.brume.core.geodesy.Vector3;

/**
 * The receiving end at one epoch.
 *
 * @param time the receiver's time tag, s
 * @param clock how far the tag is ahead of true time, s
 * @param position of the antenna reference point, displaced by the tides, m
 * @param sun Earth-fixed, m
 */
public record Reception(double time, double clock, Vector3 position, LocalFrame frame, Vector3 sun) {}
