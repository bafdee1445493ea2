/** What makes a solution unphysical or odd, and why a case has none. */
package org.mes.heat.check;
