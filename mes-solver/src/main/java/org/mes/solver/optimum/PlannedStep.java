package org.mes.solver.optimum;

/**
 * One step of a plan.
 *
 * @param time the scenario's name
 * @param hours how long it lasts
 * @param optimum what was chosen for it; its case as given is the one run by its rules, from step to step
 */
public record PlannedStep(String time, double hours, Optimum optimum) {}
