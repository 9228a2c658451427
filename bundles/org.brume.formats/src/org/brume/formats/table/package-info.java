/** What the readers and writers of products and weather share: files that are tables of numbers. */
@org.jspecify.annotations.NullMarked
package org.brume.formats.table;
