package io.reprise.lucene.format;

/** The names and versions of the files that {@code RepriseDocValuesFormat} specifies. */
final class FileNames {
  static final String DATA_CODEC = "RepriseData";
  static final String DATA_EXTENSION = "rpd";
  static final String META_CODEC = "RepriseMeta";
  static final String META_EXTENSION = "rpm";
  static final int VERSION_START = 1;
  static final int VERSION_VOLUMES = 2;
  static final int VERSION_LISTS = 3;
  static final int VERSION_CURRENT = VERSION_LISTS;

  /** The attribute of a field that gives the version. Version 1 has none. */
  static final String VERSION_KEY = "Reprise.version";

  private FileNames() {}
}
