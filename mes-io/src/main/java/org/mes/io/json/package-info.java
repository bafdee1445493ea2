/** Reads, joins and writes cases in the native format. */
package org.mes.io.json;
