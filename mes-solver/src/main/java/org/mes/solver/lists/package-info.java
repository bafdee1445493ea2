/** Operations on the short lists that every solve builds. */
package org.mes.solver.lists;
