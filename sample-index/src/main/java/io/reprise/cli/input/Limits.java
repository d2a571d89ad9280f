package io.reprise.cli.input;

import io.reprise.TextIndex;

/**
 * How much a file may hold. Tests pass small limits to reach them cheaply.
 *
 * @param documentLength the most characters in a document
 * @param heapBytes the heap that a document must be put together in
 * @param freeBytes how much a compressed file may unpack to before its ratio counts
 * @param freeDocuments how many documents it may hold before their ratio counts
 * @param regions the most rows in a BED file
 */
record Limits(int documentLength, long heapBytes, long freeBytes, long freeDocuments, int regions) {
  static final Limits DEFAULT =
      new Limits(
          TextIndex.MAX_LENGTH, Runtime.getRuntime().maxMemory(), 1L << 29, 1L << 20, 10_000_000);

  /** The most characters in a FASTA header or a BED line. */
  static final int LINE_LENGTH = 1 << 20;

  /** Sequences pack about 4 to 1 and logs 10 to 100. Gzip cannot pass 1,032. */
  static final int BYTES_PER_PACKED_BYTE = 200;

  static final int DOCUMENTS_PER_PACKED_BYTE = 10;
  static final int COMPRESSION_LAYERS = 3;
  static final int XZ_MEMORY_KIB = 256 << 10;
}
