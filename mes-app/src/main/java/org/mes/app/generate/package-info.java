/** Test networks of any size. */
package org.mes.app.generate;
