/** Results as text, JSON and CSV, and the safe writing of files. */
package org.mes.app.output;
