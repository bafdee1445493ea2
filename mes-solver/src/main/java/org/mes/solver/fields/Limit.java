package org.mes.solver.fields;

/** The range, in SI, in which the user wants a solved quantity of a row. An open end is infinite. */
public record Limit(int row, String quantity, double min, double max) {}
