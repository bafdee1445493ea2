/** The laws of gas pipes and resistors. */
package org.mes.gas.pipe;
