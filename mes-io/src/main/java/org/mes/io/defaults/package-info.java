/** The fields that an element takes from the catalog and from its section's defaults. */
package org.mes.io.defaults;
