package org.mes.api.carrier;

import org.mes.api.schema.Dimension;
import org.mes.api.schema.Field;

/**
 * Where a carrier declares its part of the system. All variables of a case, fixed or not, are positions in one array
 * of SI values, and all equations are positions in one array of residuals. Each belongs to an element, and those of a
 * port belong to its unit. Implemented by MES only.
 *
 * <p>Bind each quantity and result of a table once: with {@link #variables}, {@link #alternative} or {@link #derive}.
 * Blocks and formulas read fixed quantities from the array, never from the table, because studies and continuation
 * change them there. They may copy constants from the table.
 */
public interface Assembly {
    /** Makes a quantity a variable of each row, fixed where the row has a value. Returns the variable per row. */
    int[] variables(Table table, Field quantity);

    /** Adds an unknown that users cannot fix. The name is for messages. */
    int variable(Table table, int row, String name, Dimension dimension);

    /**
     * Adds a fixed value that {@link CarrierModel#adjust} may change, such as a valve's mode. Keeping such state in
     * the array lets the solver reset it and copy it into a result.
     */
    int mode(Table table, int row, double initial);

    /**
     * Offers to take a link out without assembling anew. The returned fixed value is 1, or 0 while the link is out;
     * the blocks must then let nothing through. Where that cuts nodes off from every source, the solver
     * holds their unknowns still and ignores their equations.
     */
    int switchable(Table links, int row);

    /**
     * Binds a quantity that is another form of one variable per row, as head is of pressure. Where a row gives it,
     * the solver adds the equation, and treats that variable as fixed in the start and as a reference.
     */
    void alternative(Table table, Field quantity, int[] variables, Formula formula);

    /** Binds a quantity or result to a formula. Where a row gives it, the solver adds the equation. */
    void derive(Table table, Field quantity, Formula formula);

    /**
     * Adds an equation, to which any blocks may add terms.
     *
     * @param name for messages, such as "mass balance"
     * @param pivot the variable that it usually determines, as a hint for ordering; -1 for none
     */
    int equation(Table table, int row, String name, Dimension dimension, int pivot);

    /** Adds a row's value of a formula to an equation. Its slots follow from the variables that the formula names. */
    void term(int equation, Formula formula, int row);

    /**
     * Lets the law of an equation give way to a limit. Limits apply in the order in which they are added, and the
     * solver decides in every step which of them holds.
     *
     * @return a fixed value that is 1 while this limit holds and else 0, for checks and results but not for laws
     */
    int limit(int equation, DeviceLimit limit);

    /**
     * Turns the value that a row gives for a quantity into a set point, which a device may fail to hold. The row's
     * variable from {@link #variables} becomes an unknown that results report, and still counts as fixed in the start
     * and as a reference. Add the equation that decides it.
     *
     * @return the fixed variable that holds the set point, on which profiles, controls and sensitivities act
     * @throws IllegalArgumentException unless the quantity was bound with {@link #variables} and the row gives it
     */
    int setPoint(Table table, Field quantity, int row);

    /** Adds a block. */
    void block(Block block);

    /** Sets the value that an unknown has before the start is estimated; 0 otherwise. No effect on a fixed one. */
    void initial(int variable, double value);

    /** Whether the case fixes a variable, itself or through an alternative form that is already bound. */
    boolean isFixed(int variable);

    /**
     * Sets the section's base for a dimension: a typical size, which scales its variables and equations and gives the
     * per-unit results. It is 1 otherwise. A residual counts as zero below about 1e-9 of its base.
     */
    void base(Dimension dimension, double base);

    /** Gives one variable its own base, such as that of its voltage or pressure level. */
    void variableBase(int variable, double base);

    /** Gives one equation its own base. */
    void equationBase(int equation, double base);

    /** Declares that each island needs this quantity fixed at some node. The variables are given per node. */
    void needsReference(Field quantity, int[] variables);
}
