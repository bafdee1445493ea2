/** The physical laws of a liquid network, one class each, and the equations made of them. */
package org.mes.heat.law;
