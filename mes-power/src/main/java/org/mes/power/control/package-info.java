/** How sources share a slack or a voltage, within their reactive limits. */
package org.mes.power.control;
