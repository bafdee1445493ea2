package org.mes.heat.circuit;

/**
 * One line of a link that exchanges heat with its surroundings only. A positive flow of the link carries the water
 * from one mixing point to the other.
 */
public record Conduit(Link link, int from, int to) {}
