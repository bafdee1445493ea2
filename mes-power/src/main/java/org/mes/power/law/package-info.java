/** The physical laws, one to a class, with their derivatives. */
package org.mes.power.law;
