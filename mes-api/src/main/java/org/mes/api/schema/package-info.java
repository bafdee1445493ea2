/** The declarations of element types, with their fields, dimensions and units. */
package org.mes.api.schema;
