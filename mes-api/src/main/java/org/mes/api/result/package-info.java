/** What a solve returns: its status, tables, energy balances and violated limits. */
package org.mes.api.result;
