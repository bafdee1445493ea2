/** The service that adds a file format. */
package org.mes.api.format;
