/** The heat section: district heating in which the return line mirrors the supply line. */
package org.mes.heat.district;
