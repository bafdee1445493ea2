package org.mes.api.result;

/**
 * The derivatives of one owner's equations by one owner's unknowns. An owner is a carrier's name or a unit's id.
 *
 * @param equationsOf the owner of the rows
 * @param unknownsOf the owner of the columns
 * @param rows the number of that owner's equations
 * @param columns the number of that owner's unknowns
 * @param entries the number of entries that can be non-zero
 */
public record JacobianBlock(String equationsOf, String unknownsOf, int rows, int columns, int entries) {}
