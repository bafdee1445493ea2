/** What happens where streams meet: the mixing of temperatures and gas fractions, and the sharing among sources. */
package org.mes.fluid.mixing;
