/** The command line: it parses arguments, calls the engine and prints. */
@org.jspecify.annotations.NullMarked
package org.brume.cli;
