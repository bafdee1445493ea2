/** The first estimate of the flows in a pipe network. */
package org.mes.fluid.start;
