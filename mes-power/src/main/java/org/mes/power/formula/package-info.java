/** The arithmetic that the laws share, which holds no physics. */
package org.mes.power.formula;
