/** The course of an optimal flow: searching, rounding, naming conflicts, confirming, and planning step after step. */
package org.mes.solver.optimal;
