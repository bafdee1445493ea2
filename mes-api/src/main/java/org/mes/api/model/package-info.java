/** A case as the user gave it, changes to it, and the problems found in it. */
package org.mes.api.model;
