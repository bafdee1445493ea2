/** Elements from the rows of a table or the features of a GeoJSON file, by the user's mapping. */
package org.mes.io.table;
