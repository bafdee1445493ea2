/** Reads and writes cases, profiles and lists of outages. */
package org.mes.io;
