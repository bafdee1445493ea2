/** Translates pandapower networks. */
package org.mes.io.pandapower;
