/** Reading and writing lines of text as bytes, which every format builds on. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.text;
