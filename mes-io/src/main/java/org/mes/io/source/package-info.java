/** Opens files, finds their encoding and follows their includes. */
package org.mes.io.source;
