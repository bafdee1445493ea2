/** The service that adds a carrier: its element types, its equations and its start values. */
package org.mes.api.carrier;
