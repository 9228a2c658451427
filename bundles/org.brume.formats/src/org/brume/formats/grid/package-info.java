/** TU Wien's grids: VMF1, VMF3 and V3GR, their orographies, GPT2 and GPT3. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.grid;
