/** Translates MATPOWER case files, without running them. */
package org.mes.io.matpower;
