/** The arguments, options and exit codes that several commands share. */
package org.mes.app.option;
