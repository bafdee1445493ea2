/** Builds the gas section of a case in Java. */
package org.mes.gas.builder;
