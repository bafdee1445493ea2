/** The fields and element types of the power section. */
package org.mes.power.schema;
