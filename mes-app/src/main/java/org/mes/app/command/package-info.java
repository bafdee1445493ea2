/** One class for each subcommand. */
package org.mes.app.command;
