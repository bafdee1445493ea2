package org.mes.api.carrier;

import org.mes.api.schema.ElementType;

/** One validated section of a case. Implemented by MES only. */
public interface Network {
    /** The section's settings. */
    Values settings();

    /** The nodes. */
    Table nodes();

    /** The elements of one of the carrier's types, matched by name; it may have no rows. */
    Table table(ElementType type);

    /** The number of islands: sets of nodes joined by links that conduct. */
    int islands();

    /** The island of a node, from 0. */
    int island(int node);
}
