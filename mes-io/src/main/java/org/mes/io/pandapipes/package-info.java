/** Translates pandapipes networks and multinets. */
package org.mes.io.pandapipes;
