/** The rows of CSV files and workbooks, and numbers as spreadsheets write them. */
package org.mes.io.sheet;
