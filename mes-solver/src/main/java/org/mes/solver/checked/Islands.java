package org.mes.solver.checked;

/**
 * The sets of nodes that links join.
 *
 * @param ofNode per node, its island; they are numbered in the order of their first nodes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Islands(int[] ofNode, int count) {}
