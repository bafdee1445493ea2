/** The entry point of the {@code mes} command. */
package org.mes.app;
