/** The parameters and formulas that several units share. */
package org.mes.coupling.part;
