package org.mes.io.result;

import java.io.IOException;
import java.util.List;

/** Takes the rows of a table, as a CSV file or a sheet does. */
public interface RowOutput {
    /** The cells are numbers, of which NaN is an empty cell, and texts. */
    void row(List<?> cells) throws IOException;
}
