/** The JSON Schema of the native format. */
package org.mes.app.schema;
