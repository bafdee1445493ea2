/** Lengths of routes, and the nodes at which their ends meet. */
package org.mes.io.geometry;
