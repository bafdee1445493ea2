/** The typed builder of a power section. */
package org.mes.power.builder;
