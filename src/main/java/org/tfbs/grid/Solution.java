package org.tfbs.grid;

/** The solution at the horizon: on the interval, and the modes that carry it beyond an open end. */
public record Solution(Profile profile, Modes modes) {}
