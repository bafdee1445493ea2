/** What the readers of other tools' files share. */
package org.mes.io.foreign;
