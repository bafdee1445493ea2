/** Loads the jars that {@code --plugins} names. */
package org.mes.app.plugin;
