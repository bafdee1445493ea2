/** What is wrong or odd in a section, before and after it is solved. */
package org.mes.power.check;
