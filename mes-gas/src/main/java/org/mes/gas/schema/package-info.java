/** The fields of a gas section. */
package org.mes.gas.schema;
