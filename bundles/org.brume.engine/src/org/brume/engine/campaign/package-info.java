/** Turns a call's inputs and options, with the campaign among them, into a request to process. */
@org.jspecify.annotations.NullMarked
package org.brume.engine.campaign;
