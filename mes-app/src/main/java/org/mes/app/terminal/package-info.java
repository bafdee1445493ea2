/** Aligned text, progress and interrupts on a terminal. */
package org.mes.app.terminal;
