/** The water section: networks of a liquid in which every pipe is drawn. */
package org.mes.heat.water;
