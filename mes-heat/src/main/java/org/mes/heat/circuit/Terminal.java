package org.mes.heat.circuit;

/**
 * A flow into or out of a node, from outside the links.
 *
 * @param flow the variable of its mass flow
 * @param sign 1 for a source, -1 for a load
 * @param temperature the variable of the temperature at which it feeds its node; -1 if it brings none of its own
 */
public record Terminal(int node, int flow, int sign, int temperature) {}
