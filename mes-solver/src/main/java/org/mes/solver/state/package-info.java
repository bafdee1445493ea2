/** What elements carry from one step of a series to the next. */
package org.mes.solver.state;
