/** The built-in units, one to a class. */
package org.mes.coupling;
