/** The service that adds a coupling unit, written as formulas. */
package org.mes.api.unit;
