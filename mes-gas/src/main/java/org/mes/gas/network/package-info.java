/** The variables of a gas section, and what holds at its nodes. */
package org.mes.gas.network;
