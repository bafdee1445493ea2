/** The electricity carrier as a service, and the assembly of one section. */
package org.mes.power;
