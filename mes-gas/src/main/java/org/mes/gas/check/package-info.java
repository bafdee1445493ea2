/** What makes a gas section valid and its solution physical, and why there may be none. */
package org.mes.gas.check;
