package org.brume.engine.input;

/** An input file as a summary lists it. */
public record InputRecord(String kind, String fileName, String sha256) {}
