package org.mes.api.model;

/**
 * One way to mend the conditions of an ill-posed case.
 *
 * @param action whether to give the quantity or to leave it out
 * @param element the element's id
 * @param quantity the quantity's name
 */
public record Suggestion(Action action, String element, String quantity) {
    /** What to do with a quantity. */
    public enum Action {
        /** Give it a value. */
        FIX,
        /** Have it solved for. */
        FREE
    }
}
