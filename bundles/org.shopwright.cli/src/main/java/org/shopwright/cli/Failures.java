package org.shopwright.cli;

/** One-line messages for unexpected failures, in place of a stack trace. */
final class Failures {
  private static final int MOST_CAUSES = 20;

  private Failures() {}

  static String describe(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < MOST_CAUSES && !(root instanceof OutOfMemoryError); depth++) {
      Throwable cause = root.getCause();
      root = cause == null ? root : cause;
    }
    if (root instanceof OutOfMemoryError) {
      return "error: out of memory at Java's limit of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; raise it, as in JAVA_OPTS=-Xmx4g [out-of-memory]";
    }
    StackTraceElement[] trace = root.getStackTrace();
    String place =
        trace.length == 0
            ? ""
            : " in " + trace[0].getFileName() + " line " + trace[0].getLineNumber();
    return "error: a fault in Shopwright; please report it with the file: "
        + root
        + place
        + " [internal-error]";
  }
}
