package org.mes.solver.method;

/** Chooses the base by which each equation and unknown is divided. Shared between threads. */
@FunctionalInterface
public interface ScalingRule {
    /** The standard: the bases that the case gives, and otherwise those that the carriers choose. */
    ScalingRule AUTOMATIC = Symbol::base;

    /** No scaling, so that a method works in SI. */
    ScalingRule NONE = symbol -> 1;

    /** A positive base in SI. The symbol's own base is the standard one. */
    double base(Symbol symbol);
}
