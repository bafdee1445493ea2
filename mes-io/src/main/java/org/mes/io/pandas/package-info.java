/** Reads the tables that pandas writes as JSON. */
package org.mes.io.pandas;
