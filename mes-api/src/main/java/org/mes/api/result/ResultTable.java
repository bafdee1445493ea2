package org.mes.api.result;

import java.util.List;
import java.util.Optional;
import org.mes.api.schema.ElementType;
import org.mes.api.schema.Field;

/** The values of the elements of one type. Implemented by MES only. */
public interface ResultTable {
    /** The section of the tables of coupling units. */
    String COUPLINGS = "couplings";

    /** The carrier's name, or {@link #COUPLINGS}. */
    String section();

    /** The rows' type. */
    ElementType type();

    /** The columns. */
    List<Field> quantities();

    /** The number of rows. */
    int size();

    /** A row's id. */
    String id(int row);

    /** The unit whose port a row is. */
    Optional<String> unit(int row);

    /** The ids of the nodes that a row is connected to: one for a terminal, from and to for a link. */
    List<String> nodes(int row);

    /** A value in SI; NaN if the row has none. */
    double value(int row, int column);

    /** A value divided by its base; NaN if it has none. */
    double perUnit(int row, int column);

    /** Whether the case fixed a value. */
    boolean isFixed(int row, int column);
}
