/** Work that is put off until its result is asked for. */
package org.mes.solver.lazy;
