/** The values of fields: how they are read from JSON and looked up, and what the installed types declare of them. */
package org.mes.io.fields;
