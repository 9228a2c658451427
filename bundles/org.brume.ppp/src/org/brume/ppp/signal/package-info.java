/** Which of a satellite's signals are used, on which frequencies, and with which biases. */
@org.jspecify.annotations.NullMarked
package org.brume.ppp.signal;
