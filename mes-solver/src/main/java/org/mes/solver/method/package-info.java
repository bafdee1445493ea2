/** The parts of the nonlinear solve that a custom build can choose or replace. */
package org.mes.solver.method;
