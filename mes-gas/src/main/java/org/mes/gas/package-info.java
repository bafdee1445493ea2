/** The gas carrier, and the model that puts one section together. */
package org.mes.gas;
