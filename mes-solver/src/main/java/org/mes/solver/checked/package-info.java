/** A case without mistakes, stored by column. */
package org.mes.solver.checked;
