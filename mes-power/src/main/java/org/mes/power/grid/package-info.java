/** The elements of one section as arrays of constants and variables. */
package org.mes.power.grid;
