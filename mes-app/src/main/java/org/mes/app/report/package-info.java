/** The data of the HTML report. */
package org.mes.app.report;
