package org.tfbs.grid;

/**
 * One step in time.
 *
 * @param remaining the time from the step's end to the horizon, kept apart because subtraction would lose it
 * @param at the time within the step at which the rule takes the coefficients
 */
public record Step(double start, double width, double remaining, double at) {}
