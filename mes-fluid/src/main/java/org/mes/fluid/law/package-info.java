/** How a law is written: one formula of {@link org.mes.fluid.law.Term}s, from which its slots and derivatives follow. */
package org.mes.fluid.law;
