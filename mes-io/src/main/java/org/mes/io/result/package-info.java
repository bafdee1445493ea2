/** The writers of results, which the command line extends for its studies. */
package org.mes.io.result;
