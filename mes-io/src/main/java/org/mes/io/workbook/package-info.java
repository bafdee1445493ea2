/** A whole case as an XLSX workbook. */
package org.mes.io.workbook;
