/** The friction of a fluid in a pipe. */
package org.mes.api.pipe;
